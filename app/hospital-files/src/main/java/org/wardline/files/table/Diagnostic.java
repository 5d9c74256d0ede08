package org.wardline.files.table;

import java.util.List;

/**
 * One error, notice or remark.
 *
 * @param unread the name by which the setting ignore silences it, or empty if nothing can
 * @param details the entries that the message only counts
 */
record Diagnostic(FilePosition position, String message, String unread, List<String> details) {
  Diagnostic(FilePosition position, String message) {
    this(position, message, "", List.of());
  }

  Diagnostic saying(String other) {
    return new Diagnostic(position, other, unread, details);
  }

  @Override
  public String toString() {
    return position + ": " + message;
  }
}
