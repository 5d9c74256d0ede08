package org.wardline.files.value;

import java.time.LocalDate;
import java.util.function.Predicate;

/**
 * The days for which a ward's tables are read.
 *
 * @param lookAhead the number of coming days, which follow the period
 */
public record Horizon(DateSpan period, int lookAhead) {
  public static final int MOST_LOOK_AHEAD = 49;
  private static final int DAYS_OF_HISTORY = 366;

  public DateSpan past() {
    return period.before(DAYS_OF_HISTORY);
  }

  public DateSpan coming() {
    return DateSpan.of(period.end(), lookAhead);
  }

  /** This horizon, with no coming days after the last that passes the test. */
  public Horizon upToLast(Predicate<LocalDate> test) {
    int known = lookAhead;
    while (known > 0 && !test.test(period.end().plusDays(known - 1))) {
      known--;
    }
    return new Horizon(period, known);
  }

  /** The period and the coming days. */
  public DateSpan planned() {
    return new DateSpan(period.first(), coming().end());
  }

  /** The coming days, and at least one, since the period's last night could run into leave. */
  public DateSpan comingLeave() {
    return DateSpan.of(period.end(), Math.max(1, lookAhead));
  }
}
