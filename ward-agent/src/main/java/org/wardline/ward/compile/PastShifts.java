package org.wardline.ward.compile;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.rules.MinRest;

/** The shifts that one person worked before the week, of those that one rule looks at. */
record PastShifts(List<Worked> shifts) {
  /** The eve of the week is 1 day ago. */
  record Worked(LocalDate day, int daysAgo, int shift, Instant start, Instant end) {}

  PastShifts only(Predicate<Worked> chosen) {
    return new PastShifts(shifts.stream().filter(chosen).toList());
  }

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

  /** A bit for each of the last seven days that was worked, from the eve back. */
  int lastDays() {
    return IntStream.range(0, Week.DAYS).map(bit -> worked(bit + 1) ? 1 << bit : 0).sum();
  }

  /** When the shift that started last ended, in seconds of the epoch. */
  long lastEnd() {
    return shifts.stream()
        .max(Comparator.comparing(Worked::start).thenComparing(Worked::end))
        .map(shift -> shift.end.getEpochSecond())
        .orElse(MinRest.LONG_AGO);
  }

  boolean worked(int daysAgo) {
    return shifts.stream().anyMatch(shift -> shift.daysAgo == daysAgo);
  }
}
