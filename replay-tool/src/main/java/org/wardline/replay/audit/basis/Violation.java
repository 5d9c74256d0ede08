package org.wardline.replay.audit.basis;

import org.jspecify.annotations.Nullable;

/** The event in hand is wrong. The reason reads on from the event's name, with no full stop. */
public final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Violation(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The details take the place of each %s. */
  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  public static void require(boolean holds, String otherwise, Object... details) {
    if (!holds) {
      throw new Violation(otherwise.formatted(details));
    }
  }

  public static <T> void requireEqual(String what, T logged, T right) {
    require(logged.equals(right), "%s is %s, but should be %s", what, logged, right);
  }

  public static <T> T present(@Nullable T value, String otherwise) {
    if (value == null) {
      throw new Violation(otherwise);
    }
    return value;
  }
}
