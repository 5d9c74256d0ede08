package org.wardline.reports.folder;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Results could not be written, as on a full disk. The message is meant for the operator. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WriteException(String message, Throwable cause) {
    super(message, cause);
  }

  public static WriteException of(Path path, Exception failure) {
    return new WriteException(
        "Cannot write %s: %s. Put that right and repeat the command."
            .formatted(path, reason(failure)),
        failure);
  }

  static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return reason(failure.getCause());
    }
    if (failure instanceof AccessDeniedException denied) {
      return "permission is denied for " + denied.getFile();
    }
    if (failure instanceof FileSystemException system) {
      return system.getReason() == null ? "cannot make " + system.getFile() : system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
