package org.wardline.cli.input.table;

import org.wardline.ward.model.Model;

/** How large the input may be. Each is far above real use, and is listed in docs/input.md. */
public final class Limits {
  public static final int MEGABYTE = 1024 * 1024;
  public static final int FILE_BYTES = 8 * MEGABYTE;
  public static final int UNPACKED_BYTES = 32 * MEGABYTE;
  public static final int ROWS = 100_000;
  public static final int COLUMNS = 1_000;
  public static final int CELLS = 500_000;
  public static final int WARDS = 5_000;
  public static final int STAFF_OF_WARD = 1_000;
  public static final int SHIFTS = Model.MAX_SHIFTS_OR_TASKS;
  public static final int TASKS_OF_WARD = Model.MAX_SHIFTS_OR_TASKS;
  public static final int RULES = 5_000;
  public static final int TOWNS = 20_000;

  private Limits() {}
}
