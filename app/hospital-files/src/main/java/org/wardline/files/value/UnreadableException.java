package org.wardline.files.value;

/**
 * A value or a file cannot be read. The message says why and what to do; the catcher adds where.
 */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnreadableException(String reason) {
    super(reason, null, false, false);
  }

  /** A complaint that starts by quoting the text. */
  public UnreadableException(String text, String complaint) {
    this(Text.quote(text) + " " + complaint);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
