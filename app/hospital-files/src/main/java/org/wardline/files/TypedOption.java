package org.wardline.files;

import java.util.function.Supplier;
import org.wardline.files.value.UnreadableException;
import org.wardline.planning.BadInputException;

/** Reads an option's value as a cell is read, and names the option if it is unreadable. */
final class TypedOption {
  private TypedOption() {}

  static <T> T read(String option, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (UnreadableException unreadable) {
      throw new BadInputException(option + ": " + unreadable.reason());
    }
  }
}
