package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.LeaveRules;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.audit.basis.WardReadings;

/** When one person is employed and on leave, and what their leave counts for. */
final class AuditContract {
  private static final int USUAL_SHIFTS = 5;

  private final Person person;
  private final AuditCalendar calendar;
  private final LocalDate historyFrom;
  private final boolean leaveCountsAsShift;
  private final long minutesCarried;
  private final Set<LocalDate> leave;
  private final Set<LocalDate> pastLeave;
  private final Set<LocalDate> absences;
  private final Set<LocalDate> credited = new HashSet<>();

  /** The days into which no shift may run. */
  private final Set<LocalDate> keptClear = new HashSet<>();

  AuditContract(Person person, Ward ward, AuditCalendar calendar) {
    this.person = person;
    this.calendar = calendar;
    historyFrom = requireNonNullElse(ward.getHistoryFrom(), calendar.firstDay());
    minutesCarried =
        ward.getHoursCarried().stream()
            .filter(it -> it.getPerson().equals(person.getId()))
            .mapToLong(HoursCarried::getMinutes)
            .sum();
    leave = own(ward.getLeave());
    pastLeave = own(ward.getPastLeave());
    absences = own(WardReadings.absences(ward));
    LeaveRules rules = ward.getLeaveRules();
    leaveCountsAsShift = rules != null && rules.getCountsAsShift();
    if (leaveCountsAsShift) {
      creditEarliestLeaveOfEachWeek();
    }
    if (rules != null && !rules.getShiftMayRunIn()) {
      keptClear.addAll(leave);
      Optional.ofNullable(ward.getComing()).ifPresent(it -> keptClear.addAll(own(it.getLeave())));
      keptClear.removeAll(absences);
    }
  }

  private Set<LocalDate> own(List<Leave> days) {
    return days.stream()
        .filter(it -> it.getPerson().equals(person.getId()))
        .map(Leave::getDay)
        .collect(toSet());
  }

  private void creditEarliestLeaveOfEachWeek() {
    int shifts =
        requireNonNullElse(
            person.getMaxShifts(), requireNonNullElse(person.getMinShifts(), USUAL_SHIFTS));
    Stream.concat(pastLeave.stream(), leave.stream())
        .filter(this::isEmployed)
        .distinct()
        .sorted()
        .collect(
            groupingBy(day -> Math.floorDiv(ChronoUnit.DAYS.between(calendar.firstDay(), day), 7)))
        .values()
        .forEach(week -> week.stream().limit(shifts).forEach(credited::add));
  }

  /** The first day from which the history is complete. */
  LocalDate historyFrom() {
    return historyFrom;
  }

  boolean isEmployed(LocalDate day) {
    return !day.isBefore(requireNonNullElse(person.getFirstDay(), day))
        && !day.isAfter(requireNonNullElse(person.getLastDay(), day));
  }

  /** Only for the days of the run. */
  boolean isOnLeave(LocalDate day) {
    return leave.contains(day);
  }

  boolean isOrWasOnLeave(LocalDate day) {
    return leave.contains(day) || pastLeave.contains(day);
  }

  /** Whether they are on leave, or not employed. */
  boolean isAway(LocalDate day) {
    return isOnLeave(day) || !isEmployed(day);
  }

  boolean runsIntoLeave(AuditSlot slot) {
    LocalDate next = slot.day().plusDays(1);
    return keptClear.contains(next) && slot.end().isAfter(calendar.startOf(next));
  }

  boolean leaveCountsAsShift() {
    return leaveCountsAsShift;
  }

  /** The days of leave that count as shifts. */
  long creditedDays(SpanOfDates span) {
    return credited.stream().filter(span::contains).count();
  }

  long creditedMinutes(SpanOfDates span) {
    return creditedDays(span) * requireNonNullElse(person.getLeaveMinutes(), 0);
  }

  /** How many of the staff table's most shifts the leave uses up. */
  long shiftsUsedUp(SpanOfDates week) {
    return credited.stream().filter(day -> week.contains(day) && !absences.contains(day)).count();
  }

  /** The days of employment on which all their shifts are known. Only these owe any work. */
  List<LocalDate> daysOwing(SpanOfDates span) {
    return span.days().stream()
        .filter(day -> isEmployed(day) && !day.isBefore(historyFrom))
        .toList();
  }

  /** The minutes by which they end the period ahead of their target, or 0 if they have none. */
  long balance(long minutesWorked) {
    Integer target = person.getTargetMinutes();
    if (target == null) {
      return 0;
    }
    return requireNonNullElse(person.getOpeningBalance(), 0)
        + minutesCarried
        + minutesWorked
        + creditedMinutes(calendar.period())
        - target * calendar.days().stream().filter(this::isEmployed).count() / 7;
  }

  /** The fewest and the most shifts a week, added. */
  long inHalves() {
    Optional<Integer> fewest = Optional.ofNullable(person.getMinShifts());
    int most =
        Optional.ofNullable(person.getMaxShifts()).orElse(Math.max(USUAL_SHIFTS, fewest.orElse(0)));
    return (long) fewest.orElse(most) + most;
  }
}
