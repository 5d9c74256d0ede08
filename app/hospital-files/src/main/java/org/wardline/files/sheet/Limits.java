package org.wardline.files.sheet;

import org.wardline.files.value.UnreadableException;
import org.wardline.rostering.model.Model;

/** How large the input may be. Each is far above real use, and is listed in docs/input.md. */
public final class Limits {
  static final int FILE_MEGABYTES = 8;
  static final int UNPACKED_MEGABYTES = 32;
  static final int ROWS = 50_000;
  static final int COLUMNS = 1_000;
  static final int CELLS = 300_000;
  static final int CHARACTERS_OF_CELL = 32_767;
  static final int SHEETS = 500;
  public static final int DAYS_OF_LIST = 300_000;
  public static final int WARDS = 2_000;
  public static final int STAFF_OF_WARD = 1_000;
  public static final int STAFF = 100_000;
  public static final int RECORDS = 2_000_000;
  public static final int SHIFTS = Model.MAX_SHIFTS_OR_TASKS;
  public static final int TASKS_OF_WARD = Model.MAX_SHIFTS_OR_TASKS;
  public static final int RULES = 5_000;
  public static final int TOWNS = 20_000;

  private static final int MEGABYTE = 1024 * 1024;

  private Limits() {}

  /** Refuses a file that has more of something than it may. */
  static void check(long count, int limit, String what) {
    if (count > limit) {
      throw new UnreadableException(
          "This is past the limit of %s %s. Remove what this period does not need."
              .formatted(limit, what));
    }
  }

  static void checkMegabytes(long bytes, int limit, String what) {
    check((bytes + MEGABYTE - 1) / MEGABYTE, limit, "MB for " + what);
  }
}
