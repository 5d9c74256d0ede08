package org.wardline.planning.log;

import org.wardline.planning.BadInputException;

/** Someone asked for a run whose people have been deleted. That is no damage. */
public final class ExpiredRunException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String run;

  public ExpiredRunException(String run) {
    super(
        "Run %s has expired: its people and rosters are deleted from the log. Its charges stay, and `wardline replay verify %1$s` shows its seal."
            .formatted(run));
    this.run = run;
  }

  public String run() {
    return run;
  }
}
