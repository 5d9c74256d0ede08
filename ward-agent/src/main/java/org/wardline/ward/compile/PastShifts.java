package org.wardline.ward.compile;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.TwoPartDuties;

/** The shifts that one person worked before the period, of those that one rule looks at. */
record PastShifts(List<Worked> shifts) {
  private static final Comparator<Worked> IN_ORDER =
      Comparator.comparing(Worked::start).thenComparing(Worked::end);

  /** The eve of the period is 1 day ago. */
  record Worked(LocalDate day, int daysAgo, int shift, Instant start, Instant end) {}

  PastShifts only(Predicate<Worked> chosen) {
    return new PastShifts(shifts.stream().filter(chosen).toList());
  }

  /** The working days in a row that lead up to the period. */
  int run() {
    int run = 0;
    while (worked(run + 1)) {
      run++;
    }
    return run;
  }

  /** The free days in a row that lead up to the period. */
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
        .max(IN_ORDER)
        .map(shift -> shift.end.getEpochSecond())
        .orElse(MinRest.LONG_AGO);
  }

  /** When the last of them all had ended. It differs from the above only if shifts overlapped. */
  long latestEnd() {
    return shifts.stream().mapToLong(it -> it.end.getEpochSecond()).max().orElse(MinRest.LONG_AGO);
  }

  /** The most seconds between that second of the epoch and the last shift with no duty going on. */
  long longestRestSince(long from, TwoPartDuties duties) {
    long longest = 0;
    long freeFrom = from;
    Worked before = null;
    for (Worked shift : shifts.stream().sorted(IN_ORDER).toList()) {
      boolean continues =
          before != null
              && before.day.equals(shift.day)
              && duties.isOne(1L << before.shift | 1L << shift.shift);
      longest = continues ? longest : Math.max(longest, shift.start.getEpochSecond() - freeFrom);
      freeFrom = Math.max(freeFrom, shift.end.getEpochSecond());
      before = shift;
    }
    return longest;
  }

  boolean worked(int daysAgo) {
    return shifts.stream().anyMatch(shift -> shift.daysAgo == daysAgo);
  }
}
