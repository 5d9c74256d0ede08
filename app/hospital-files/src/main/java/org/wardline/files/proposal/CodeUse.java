package org.wardline.files.proposal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Where one code stands in an old roster. */
final class CodeUse {
  /** Leave comes in longer blocks than work does. */
  private static final int LONGEST_USUAL_RUN = 5;

  private final Set<LocalDate> days = new HashSet<>();
  private final List<Integer> runs = new ArrayList<>();
  private int cells;

  /** Adds one person's days with the code, which must be in order. */
  void add(List<LocalDate> own) {
    days.addAll(own);
    cells += own.size();
    for (int first = 0, last = 0; last < own.size(); last++) {
      if (last + 1 == own.size() || !own.get(last + 1).equals(own.get(last).plusDays(1))) {
        runs.add(last + 1 - first);
        first = last + 1;
      }
    }
  }

  int cells() {
    return cells;
  }

  /** Whether someone has it nearly every day, or on two weekdays of nearly every week. */
  boolean isStaffedLikeAShift() {
    List<LocalDate> span =
        Collections.min(days).datesUntil(Collections.max(days).plusDays(1)).toList();
    long steadyWeekdays =
        span.stream().collect(Collectors.groupingBy(LocalDate::getDayOfWeek)).values().stream()
            .filter(all -> 4 * all.stream().filter(days::contains).count() >= 3L * all.size())
            .count();
    return runs.size() > 1
        && days.size() > 3
        && steadyWeekdays > 1
        && 2 * runs.stream().filter(run -> run <= LONGEST_USUAL_RUN).count() > runs.size();
  }
}
