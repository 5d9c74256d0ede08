package org.wardline.replay.audit.basis;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.events.Shift;

/**
 * Measures of one person's shifts, for the checks of one run and for those across runs. The shifts
 * are in order of time.
 */
public final class WorkMeasures {
  private WorkMeasures() {}

  /** A duty in two parts is one shift. */
  public static long shifts(List<AuditSlot> slots) {
    return slots.stream().filter(slot -> !slot.isSecondPart()).count();
  }

  public static long paidMinutes(List<AuditSlot> slots) {
    return slots.stream().map(AuditSlot::type).mapToLong(WorkMeasures::paidMinutes).sum();
  }

  private static long paidMinutes(Shift shift) {
    Duration length = Duration.between(shift.getStart(), shift.getEnd());
    long byTheClock = length.plusDays(shift.getEnd().isAfter(shift.getStart()) ? 0 : 1).toMinutes();
    return shift.getPaidMinutes() == null ? byTheClock : shift.getPaidMinutes().longValue();
  }

  /** Two days are of one weekend if no other kind of day lies between them. */
  public static long weekends(List<AuditSlot> slots, Predicate<LocalDate> isWeekend) {
    List<LocalDate> days = slots.stream().map(AuditSlot::day).filter(isWeekend).toList();
    return IntStream.range(0, days.size())
        .filter(i -> i == 0 || !days.get(i - 1).datesUntil(days.get(i)).allMatch(isWeekend))
        .count();
  }

  /** In seconds, from midnight to midnight. The break within a duty is no rest. */
  public static long longestRest(List<AuditSlot> slots, SpanOfDates week, AuditCalendar calendar) {
    Instant freeFrom = calendar.startOf(week.from());
    Instant end = calendar.startOf(week.to().plusDays(1));
    long longest = 0;
    AuditSlot before = null;
    for (AuditSlot slot : slots) {
      if (slot.start().isBefore(end) && slot.end().isAfter(freeFrom)) {
        if (before == null || !before.isOneDutyWith(slot)) {
          longest = Math.max(longest, ChronoUnit.SECONDS.between(freeFrom, slot.start()));
        }
        freeFrom = slot.end();
        before = slot;
      }
    }
    return Math.max(longest, ChronoUnit.SECONDS.between(freeFrom, end));
  }
}
