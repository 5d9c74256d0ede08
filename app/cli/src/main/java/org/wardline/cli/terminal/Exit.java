package org.wardline.cli.terminal;

import org.wardline.planning.BadInputException;
import org.wardline.planning.week.SettledWeek;

/** The exit codes that scripts rely on. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int GAPS = 3;

  private Exit() {}

  public static int after(Throwable failure) {
    return failure instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  public static int after(SettledWeek week) {
    return week.hasGaps() ? GAPS : DONE;
  }
}
