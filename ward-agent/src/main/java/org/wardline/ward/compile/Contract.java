package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.ComingDays;
import org.wardline.events.Facts;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.LeaveRules;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;

/** When one person is employed, what their leave counts for, and the hours that they owe. */
public final class Contract {
  /** The shifts a week of someone whose contract is not stated. */
  static final int FULL_TIME = 5;

  private final Person person;
  private final Span period;
  private final LeaveRules leaveRules;
  private final Set<LocalDate> leave;
  private final Set<LocalDate> absences;
  private final Set<LocalDate> comingLeave;
  private final Set<LocalDate> credited;
  private final int balanceBefore;

  Contract(Ward ward, Person person, Span period) {
    this.person = person;
    this.period = period;
    leaveRules = requireNonNullElse(ward.getLeaveRules(), new LeaveRules(false, true));
    leave = ownDays(Stream.of(ward.getLeave(), ward.getPastLeave()));
    absences =
        ownDays(
            Stream.concat(
                Stream.ofNullable(ward.getFacts()).map(Facts::getAbsences),
                Stream.ofNullable(ward.getBaseline()).map(Baseline::getAbsences)));
    comingLeave = ownDays(Stream.ofNullable(ward.getComing()).map(ComingDays::getLeave));
    credited = leaveRules.getCountsAsShift() ? earliestLeaveOfEachWeek() : Set.of();
    balanceBefore =
        requireNonNullElse(person.getOpeningBalance(), 0)
            + ward.getHoursCarried().stream()
                .filter(it -> it.getPerson().equals(person.getId()))
                .mapToInt(HoursCarried::getMinutes)
                .sum();
  }

  private Set<LocalDate> ownDays(Stream<List<Leave>> lists) {
    return lists
        .flatMap(List::stream)
        .filter(it -> it.getPerson().equals(person.getId()))
        .map(Leave::getDay)
        .collect(toSet());
  }

  private Set<LocalDate> earliestLeaveOfEachWeek() {
    int shifts =
        Optional.ofNullable(person.getMaxShifts())
            .orElse(requireNonNullElse(person.getMinShifts(), FULL_TIME));
    long first = period.first().toEpochDay();
    return leave.stream()
        .filter(this::isEmployed)
        .collect(groupingBy(day -> Math.floorDiv(day.toEpochDay() - first, Week.DAYS)))
        .values()
        .stream()
        .flatMap(ofWeek -> ofWeek.stream().sorted().limit(shifts))
        .collect(toSet());
  }

  public boolean isEmployed(LocalDate day) {
    return (person.getFirstDay() == null || !day.isBefore(person.getFirstDay()))
        && (person.getLastDay() == null || !day.isAfter(person.getLastDay()));
  }

  /** It knows the days of the history and of the period. */
  boolean isOnLeave(LocalDate day) {
    return leave.contains(day);
  }

  /** Whether the person is on leave or not employed. */
  boolean isAway(LocalDate day) {
    return isOnLeave(day) || !isEmployed(day);
  }

  /** Whether the shifts of the day before must have ended when this day starts. */
  boolean mustStartFree(LocalDate day) {
    return !leaveRules.getShiftMayRunIn()
        && (isOnLeave(day) || comingLeave.contains(day))
        && !absences.contains(day);
  }

  boolean leaveCountsAsShift() {
    return leaveRules.getCountsAsShift();
  }

  /** Whether it is a day of leave that counts as one of the contract's shifts. */
  public boolean isCredited(LocalDate day) {
    return credited.contains(day);
  }

  /** How many of the staff table's most shifts the leave takes. An absence takes none. */
  int shiftsUsedUp(Span span) {
    return (int)
        credited.stream().filter(day -> span.contains(day) && !absences.contains(day)).count();
  }

  int minutesOfLeaveDay() {
    return requireNonNullElse(person.getLeaveMinutes(), 0);
  }

  /** The middle of the fewest and the most shifts a week, in half shifts. */
  int halfShifts() {
    Integer least = person.getMinShifts();
    int unstated = Math.max(FULL_TIME, requireNonNullElse(least, 0));
    int most = requireNonNullElse(person.getMaxShifts(), unstated);
    return requireNonNullElse(least, most) + most;
  }

  public boolean hasTarget() {
    return person.getTargetMinutes() != null;
  }

  /** The minutes that one of the period's days adds to the balance, apart from any work on it. */
  public int changeWithoutWork(LocalDate day) {
    // The target is rounded down once for the whole period, so a day takes the step that it adds.
    int target = targetBefore(day.plusDays(1)) - targetBefore(day);
    return (isCredited(day) ? minutesOfLeaveDay() : 0) - target;
  }

  /** The balance after the period, in minutes, if nothing is worked in it. */
  public int balanceWithoutWork() {
    return balanceBefore + period.days().mapToInt(this::changeWithoutWork).sum();
  }

  private int targetBefore(LocalDate day) {
    long days = period.first().datesUntil(day).filter(this::isEmployed).count();
    return (int) (requireNonNullElse(person.getTargetMinutes(), 0) * days / Week.DAYS);
  }
}
