package org.wardline.replay.audit.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.events.OtherPlans;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.audit.basis.WardReadings;

/** Which days and slots a run decides, and which other plans have decided. */
final class PlannedDays {
  private final AuditCalendar calendar;
  private final Instant frozenUntil;
  private final Set<LocalDate> ofOtherPlans = new HashSet<>();
  private final List<SpanOfDates> weeks;
  private final List<LocalDate> all;
  private final List<LocalDate> unbroken;

  PlannedDays(AuditCalendar calendar, Ward ward) {
    this.calendar = calendar;
    frozenUntil = WardReadings.frozenUntil(ward);
    weeks = new ArrayList<>(calendar.weeks());
    SortedSet<LocalDate> days = new TreeSet<>(calendar.days());
    OtherPlans others = ward.getOtherPlans();
    if (others != null) {
      ofOtherPlans.addAll(others.getDays());
      others.getWeeks().forEach(first -> weeks.add(SpanOfDates.weekFrom(first)));
      days.addAll(ofOtherPlans);
      others.getShifts().forEach(shift -> days.add(shift.getDay()));
    }
    all = List.copyOf(days.tailSet(calendar.firstDay()));
    unbroken =
        Stream.iterate(
                calendar.firstDay(),
                day -> isOwn(day) || ofOtherPlans.contains(day),
                day -> day.plusDays(1))
            .toList();
  }

  /** The days of the period, and the later ones that any plan covers. */
  List<LocalDate> all() {
    return all;
  }

  /** The same, up to the first day that no plan covers. */
  List<LocalDate> unbroken() {
    return unbroken;
  }

  /** The run's own weeks, and those of other plans that overlap it. */
  List<SpanOfDates> weeks() {
    return weeks;
  }

  boolean isOwn(LocalDate day) {
    return calendar.period().contains(day) && !ofOtherPlans.contains(day);
  }

  boolean isFrozen(AuditSlot slot) {
    return slot.start().isBefore(frozenUntil);
  }

  /** Whether the run chooses the slot's crew. */
  boolean isOpen(AuditSlot slot) {
    return isOwn(slot.day()) && !isFrozen(slot);
  }
}
