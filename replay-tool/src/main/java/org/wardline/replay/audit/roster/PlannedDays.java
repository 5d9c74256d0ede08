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
import org.wardline.events.Baseline;
import org.wardline.events.OtherPlans;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/** Which days and slots a run decides, and which other plans have decided. */
final class PlannedDays {
  private final AuditCalendar calendar;
  private final Instant frozenUntil;
  private final Set<LocalDate> ofOtherPlans = new HashSet<>();
  private final List<LocalDate> weeks = new ArrayList<>();
  private final List<LocalDate> all;
  private final List<LocalDate> unbroken;

  PlannedDays(AuditCalendar calendar, Ward ward) {
    this.calendar = calendar;
    Baseline baseline = ward.getBaseline();
    frozenUntil = baseline == null ? Instant.MIN : baseline.getFrozenUntil();
    weeks.add(calendar.firstDay());
    SortedSet<LocalDate> days = new TreeSet<>(calendar.days());
    OtherPlans others = ward.getOtherPlans();
    if (others != null) {
      ofOtherPlans.addAll(others.getDays());
      weeks.addAll(others.getWeeks());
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

  /** The days of the week, and the later ones that any plan covers. */
  List<LocalDate> all() {
    return all;
  }

  /** The same, up to the first day that no plan covers. */
  List<LocalDate> unbroken() {
    return unbroken;
  }

  /** The first days of this week, and of those that overlap it. */
  List<LocalDate> weeks() {
    return weeks;
  }

  boolean isOwn(LocalDate day) {
    return isInWeek(calendar.firstDay(), day) && !ofOtherPlans.contains(day);
  }

  boolean isFrozen(AuditSlot slot) {
    return slot.start().isBefore(frozenUntil);
  }

  /** Whether the run chooses the slot's crew. */
  boolean isOpen(AuditSlot slot) {
    return isOwn(slot.day()) && !isFrozen(slot);
  }

  static boolean isInWeek(LocalDate first, LocalDate day) {
    return !day.isBefore(first) && day.isBefore(first.plusWeeks(1));
  }
}
