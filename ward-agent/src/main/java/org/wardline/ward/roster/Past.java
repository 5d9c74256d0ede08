package org.wardline.ward.roster;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.wardline.ward.rules.MinRest;

/** The shifts that one person worked before the week, of those that one rule looks at. */
record Past(List<Worked> shifts) {
  /** The eve of the week is 1 day ago. */
  record Worked(int daysAgo, Instant start, Instant end) {}

  /** The working days in a row that lead up to the week. */
  int run() {
    int run = 0;
    while (worked(run + 1)) {
      run++;
    }
    return run;
  }

  /** The free days in a row that lead up to the week. */
  int free() {
    return shifts.stream().mapToInt(shift -> shift.daysAgo - 1).min().orElse(Integer.MAX_VALUE);
  }

  /** When the shift that started last ended, in seconds of the epoch. */
  long lastEnd() {
    return shifts.stream()
        .max(Comparator.comparing(Worked::start).thenComparing(Worked::end))
        .map(shift -> shift.end.getEpochSecond())
        .orElse(MinRest.LONG_AGO);
  }

  private boolean worked(int daysAgo) {
    return shifts.stream().anyMatch(shift -> shift.daysAgo == daysAgo);
  }
}
