package org.wardline.reports.folder;

/** Results could not be written, as on a full disk. The message is meant for the operator. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WriteException(String message, Throwable cause) {
    super(message, cause);
  }
}
