package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Facts;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Request;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.rules.SlotTimes;

/** Translates between a ward's names and dates and the model's numbers. */
public final class WardIndex {

  private final Ward ward;
  private final @Nullable RepairScope scope;
  private final OtherPlans otherPlans;
  private final Set<LocalDate> daysOfOtherPlans;
  private final int daysInView;
  private final Calendar calendar;
  private final Week week;
  private final SlotTimes times;
  private final List<String> tasks;
  private final ShiftTypes shiftTypes;
  private final List<Contract> contracts;
  private final Map<String, Integer> people = new HashMap<>();
  private final Map<String, List<PastShifts.Worked>> history = new HashMap<>();
  private final Preference[][] wishes;

  private final boolean knowsDayBefore;
  private final Set<PastShift> keptOff;

  public WardIndex(Hospital hospital, Ward ward) {
    this.ward = ward;
    keptOff = Set.copyOf(ward.getKeptOff());
    calendar = hospital.getCalendar();
    scope = Optional.ofNullable(hospital.getRepair()).map(Repair::getScope).orElse(null);
    week = new Week(calendar);
    otherPlans = otherPlansOf(ward);
    daysOfOtherPlans = Set.copyOf(otherPlans.getDays());
    daysInView =
        Stream.concat(
                daysOfOtherPlans.stream(), otherPlans.getShifts().stream().map(PastShift::getDay))
            .mapToInt(date -> daysUntil(date) + 1)
            .reduce(days(), Math::max);
    shiftTypes = new ShiftTypes(calendar.getShifts());
    times =
        new SlotTimes(
            shifts(),
            secondsInView(week::start),
            secondsInView(week::end),
            shiftTypes.twoPartDuties());
    tasks =
        Stream.concat(
                ward.getDemand().stream().map(Demand::getTask),
                facts().getOverrides().stream()
                    .flatMap(it -> it.getDuties().stream())
                    .map(Duty::getTask))
            .distinct()
            .toList();
    contracts = ward.getStaff().stream().map(it -> new Contract(ward, it, period())).toList();
    ward.getStaff().forEach(person -> people.put(person.getId(), people.size()));
    ward.getHistory().forEach(this::addToHistory);
    knowsDayBefore = ward.getHistory().stream().anyMatch(past -> past.getDay().equals(date(-1)));
    wishes = new Preference[people.size()][slots().size()];

    readWishes();
  }

  /** They have no days if the ward names none. */
  public static OtherPlans otherPlansOf(Ward ward) {
    return requireNonNullElse(
        ward.getOtherPlans(), new OtherPlans(List.of(), List.of(), List.of()));
  }

  private long[] secondsInView(BiFunction<LocalDate, Shift, Instant> time) {
    return date(0)
        .datesUntil(date(daysInView))
        .flatMap(day -> calendar.getShifts().stream().map(shift -> time.apply(day, shift)))
        .mapToLong(Instant::getEpochSecond)
        .toArray();
  }

  private void addToHistory(PastShift past) {
    LocalDate day = past.getDay();
    int daysAgo = -daysUntil(day);
    int number = slot(date(0), past.getShift());
    Shift shift = calendar.getShifts().get(number);
    if (daysAgo > 0) {
      history
          .computeIfAbsent(past.getPerson(), id -> new ArrayList<>())
          .add(
              new PastShifts.Worked(
                  day, daysAgo, number, week.start(day, shift), week.end(day, shift)));
    }
  }

  /** A wish for a shift goes before one for its day, and leave goes before both. */
  private void readWishes() {
    for (Preference[] ofPerson : wishes) {
      Arrays.fill(ofPerson, Preference.NEUTRAL);
    }
    for (Request request : ward.getRequests()) {
      if (request.getShift() == null) {
        wishAllDay(person(request.getPerson()), day(request.getDay()), request.getPreference());
      }
    }
    for (Request request : ward.getRequests()) {
      String shift = request.getShift();
      if (shift != null) {
        wishes[person(request.getPerson())][slot(request.getDay(), shift)] =
            request.getPreference();
      }
    }
    for (Leave leave : ward.getLeave()) {

      wishAllDay(person(leave.getPerson()), day(leave.getDay()), Preference.REFUSE);
    }
  }

  private void wishAllDay(int person, int day, Preference wish) {
    Arrays.fill(wishes[person], day * shifts(), (day + 1) * shifts(), wish);
  }

  public Ward ward() {
    return ward;
  }

  public boolean hasScope(RepairScope asked) {
    return scope == asked;
  }

  public Facts facts() {
    return requireNonNullElse(ward.getFacts(), new Facts(List.of(), List.of(), List.of()));
  }

  public OtherPlans otherPlans() {
    return otherPlans;
  }

  /** The number of days in the period. */
  public int days() {
    return week.length();
  }

  Span period() {
    return new Span(date(0), date(days() - 1));
  }

  public boolean isInPeriod(LocalDate day) {
    return period().contains(day);
  }

  /** The first day from which the history is complete. */
  LocalDate historyFrom() {
    return requireNonNullElse(ward.getHistoryFrom(), date(0));
  }

  /** The days that rules look at: those of the period, and on to the last one of another plan. */
  int daysInView() {
    return daysInView;
  }

  boolean belongsToOtherPlan(LocalDate day) {
    return daysOfOtherPlans.contains(day);
  }

  /** Whether it is this run that says who works on the day. */
  boolean isOwn(LocalDate day) {
    return isInPeriod(day) && !belongsToOtherPlan(day);
  }

  /** Whether the run chooses the slot's crew: the day is its own, and the slot is not frozen. */
  boolean isOpen(int slot) {
    return !isFrozen(slot) && isOwn(slots().get(slot).day());
  }

  boolean isFrozen(int slot) {
    Baseline baseline = ward.getBaseline();
    return baseline != null && slots().get(slot).start().isBefore(baseline.getFrozenUntil());
  }

  List<Duty> baselineDuties() {
    Baseline baseline = ward.getBaseline();
    return baseline == null ? List.of() : baseline.getDuties();
  }

  public int daysUntil(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(date(0), date);
  }

  Instant startOf(LocalDate day) {
    return day.atStartOfDay(week.zone()).toInstant();
  }

  public List<Person> staff() {
    return ward.getStaff();
  }

  public int person(String id) {
    Integer person = people.get(id);
    if (person == null) {
      throw new IllegalArgumentException("Ward " + ward.getName() + " has nobody with id " + id);
    }
    return person;
  }

  /** The people whom a list of groups and ids names. An empty list names all. */
  List<Integer> named(List<String> who) {
    return staff().stream()
        .filter(
            person ->
                who.isEmpty()
                    || who.contains(person.getId())
                    || !Collections.disjoint(who, person.getGroups()))
        .map(person -> person(person.getId()))
        .toList();
  }

  public Contract contract(int person) {
    return contracts.get(person);
  }

  /** Whether the claims on a shared person leave this ward no right to the slot. */
  public boolean isKeptOff(int person, int slot) {
    Slot at = slots().get(slot);
    return keptOff.contains(new PastShift(staff().get(person).getId(), at.day(), at.shift()));
  }

  boolean hasFloorsElsewhere(int person) {
    return ward.getFloorsElsewhere().contains(staff().get(person).getId());
  }

  public Preference wish(int person, int slot) {
    return wishes[person][slot];
  }

  public boolean isOnLeave(int person, int day) {
    return contract(person).isOnLeave(date(day));
  }

  /** Whether the person is on leave or not employed. */
  boolean isAway(int person, int day) {
    return contract(person).isAway(date(day));
  }

  /** Whether the slot would end on a day of leave that no shift may run into. */
  public boolean runsIntoLeave(int person, int slot) {
    Slot shift = slots().get(slot);
    LocalDate nextDay = shift.day().plusDays(1);
    return contract(person).mustStartFree(nextDay) && shift.end().isAfter(startOf(nextDay));
  }

  PastShifts past(int person) {
    return new PastShifts(history.getOrDefault(staff().get(person).getId(), List.of()));
  }

  /** Whether the history has anyone at work on the day before the period. */
  boolean knowsDayBefore() {
    return knowsDayBefore;
  }

  /** The tasks that the demand and the overrides name, in the model's order. */
  public List<String> tasks() {
    return tasks;
  }

  long taskBits(List<String> named) {
    return IntStream.range(0, tasks.size())
        .filter(task -> named.contains(tasks.get(task)))
        .mapToLong(task -> 1L << task)
        .sum();
  }

  int shifts() {
    return calendar.getShifts().size();
  }

  ShiftTypes shiftTypes() {
    return shiftTypes;
  }

  /** What people call the shift. */
  public String label(String shift) {
    return week.label(shift);
  }

  /** The slot, and its other part if it is one of a duty in two parts. */
  public List<Integer> withOtherPart(int slot) {
    int shift = slot % shifts();
    long parts = shiftTypes.twoPartDuties().completed(1L << shift);
    return IntStream.range(0, shifts())
        .filter(part -> (parts >>> part & 1) != 0)
        .mapToObj(part -> slot - shift + part)
        .toList();
  }

  public int paidMinutes(String shift) {
    return shiftTypes.paidMinutes().get(slot(date(0), shift));
  }

  public LocalDate date(int day) {
    return calendar.getFirstDay().plusDays(day);
  }

  private int day(LocalDate date) {
    return slot(date, slots().get(0).shift()) / shifts();
  }

  boolean isWeekend(LocalDate day) {
    return week.isWeekend(day);
  }

  public List<Slot> slots() {
    return week.slots();
  }

  int slot(LocalDate day, String shift) {
    return week.slot(day, shift).index();
  }

  public int slot(Duty duty) {
    return slot(duty.getDay(), duty.getShift());
  }

  /** The schedules in which people work those of the duties that are not frozen. */
  public long[][] schedulesToCome(List<Duty> duties) {
    return schedules(duties.stream().filter(duty -> !isFrozen(slot(duty))).toList(), days());
  }

  long[][] schedules(List<Duty> duties, int days) {
    long[][] schedules = new long[staff().size()][days];
    for (Duty duty : duties) {
      int slot = slot(duty);
      schedules[person(duty.getPerson())][slot / shifts()] |= 1L << (slot % shifts());
    }
    return schedules;
  }

  boolean works(long[] schedule, int slot) {
    return (schedule[slot / shifts()] >>> (slot % shifts()) & 1) != 0;
  }

  SlotTimes times() {
    return times;
  }
}
