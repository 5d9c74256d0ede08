package org.wardline.replay.audit.basis;

import static java.util.Objects.requireNonNullElse;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Calendar;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Direction;
import org.wardline.events.DrivingDays;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Weekday;

/** The audit's own reading of a calendar. */
public final class AuditCalendar {
  /** The length of the longest period. */
  public static final int MOST_DAYS = 42;

  private final Calendar calendar;
  private final ZoneId zone;
  private final SpanOfDates period;
  private final Map<LocalDate, Map<String, AuditSlot>> slotsByDay = new LinkedHashMap<>();
  private final List<AuditSlot> slots;

  public AuditCalendar(Calendar calendar) {
    this.calendar = calendar;
    this.zone = ZoneId.of(calendar.getTimezone());
    int length = requireNonNullElse(calendar.getDays(), 7);
    require(
        length >= 7 && length <= MOST_DAYS, "a period has 7 to %s days, not %s", MOST_DAYS, length);
    period = new SpanOfDates(firstDay(), firstDay().plusDays(length - 1L));
    for (LocalDate day : period.days()) {
      Map<String, AuditSlot> shifts = new LinkedHashMap<>();
      calendar.getShifts().forEach(shift -> shifts.put(shift.getName(), time(day, shift)));
      slotsByDay.put(day, shifts);
    }
    slots = slotsByDay.values().stream().flatMap(shifts -> shifts.values().stream()).toList();
  }

  public LocalDate firstDay() {
    return calendar.getFirstDay();
  }

  public SpanOfDates period() {
    return period;
  }

  /** Each seven days from the first. The last of these weeks may reach beyond the period. */
  public List<SpanOfDates> weeks() {
    return firstDay()
        .datesUntil(period.to().plusDays(1), Period.ofWeeks(1))
        .map(SpanOfDates::weekFrom)
        .toList();
  }

  /** The calendar months that the period touches. */
  public List<SpanOfDates> months() {
    return firstDay()
        .withDayOfMonth(1)
        .datesUntil(period.to().plusDays(1), Period.ofMonths(1))
        .map(first -> SpanOfDates.of(YearMonth.from(first)))
        .toList();
  }

  /** The spans over which this run counts a rule with that counting period. */
  public List<SpanOfDates> spans(CountingPeriod counted) {
    return switch (counted.getKind()) {
      case MONTH -> months();
      case DATES -> {
        LocalDate first =
            Violation.present(counted.getFirst(), "a counting period has no first day");
        LocalDate last = Violation.present(counted.getLast(), "a counting period has no last day");
        require(!last.isBefore(first), "a counting period ends before it starts");
        yield List.of(new SpanOfDates(first, last));
      }
      case ROLLING -> {
        int length = requireNonNullElse(counted.getWeeks(), 0);
        require(length > 0, "a rolling counting period has no weeks");
        yield weeks().stream()
            .map(week -> new SpanOfDates(week.from().minusWeeks(length - 1L), week.to()))
            .toList();
      }
    };
  }

  public List<LocalDate> days() {
    return List.copyOf(slotsByDay.keySet());
  }

  /** Day by day, and each day's in the calendar's order. */
  public List<AuditSlot> slots() {
    return slots;
  }

  public AuditSlot slot(LocalDate day, String shift) {
    AuditSlot slot = slotsByDay.getOrDefault(day, Map.of()).get(shift);
    if (slot == null) {
      throw new Violation("the week has no shift " + shift + " on " + day);
    }
    return slot;
  }

  public Optional<Shift> shift(String name) {
    return calendar.getShifts().stream().filter(it -> it.getName().equals(name)).findAny();
  }

  public AuditSlot pastSlot(LocalDate day, String shift) {
    require(day.isBefore(firstDay()), "%s is not before the week", day);
    return time(day, slot(firstDay(), shift).type());
  }

  /** A slot of another plan. */
  public AuditSlot laterSlot(LocalDate day, String shift) {
    require(!day.isBefore(firstDay()), "%s is before the week", day);
    return time(day, slot(firstDay(), shift).type());
  }

  public Instant startOf(LocalDate day) {
    return day.atStartOfDay(zone).toInstant();
  }

  public boolean isWeekend(LocalDate day) {
    return calendar.getWeekend().contains(weekday(day));
  }

  /** Whether a commuter who works the slot takes a seat. */
  public boolean isServed(AuditSlot slot) {
    return !directions(slot).isEmpty();
  }

  /** The ways in which the slot's commuters are driven. */
  public List<Direction> directions(AuditSlot slot) {
    return Stream.of(Direction.values()).filter(way -> isDriven(slot, way)).toList();
  }

  private boolean isDriven(AuditSlot slot, Direction way) {
    DrivingDays days =
        way == Direction.PICKUP ? slot.type().getPickups() : slot.type().getReturns();
    if (days == null) {
      return hasTransport(slot);
    }
    LocalDate driven = LocalDate.ofInstant(slot.at(way), zone);
    boolean holiday = calendar.getHolidays().contains(driven);
    return (holiday && days.getHolidays()) || days.getWeekdays().contains(weekday(driven));
  }

  private boolean hasTransport(AuditSlot slot) {
    Service service = slot.type().getTransport();
    boolean freeDay = isWeekend(slot.day()) || calendar.getHolidays().contains(slot.day());
    return service == Service.ALWAYS || (service == Service.WEEKENDS && freeDay);
  }

  /** The slots that share the vehicles of one instant. The first sets the fare. */
  public List<AuditSlot> slotsSharingTrip(Direction direction, Instant at) {
    return slots.stream()
        .filter(slot -> slot.at(direction).equals(at) && isDriven(slot, direction))
        .sorted(Comparator.comparingInt(slot -> calendar.getShifts().indexOf(slot.type())))
        .toList();
  }

  /** This is how a shift is known again after it was renamed. */
  public static boolean haveSameHours(Shift one, Shift other) {
    return one.getStart().equals(other.getStart()) && one.getEnd().equals(other.getEnd());
  }

  public static Weekday weekday(LocalDate day) {
    return Weekday.valueOf(day.getDayOfWeek().name());
  }

  private AuditSlot time(LocalDate day, Shift shift) {
    int daysToEnd = shift.getStart().isBefore(shift.getEnd()) ? 0 : 1;
    return new AuditSlot(
        day,
        shift,
        day.atTime(shift.getStart()).atZone(zone).toInstant(),
        day.plusDays(daysToEnd).atTime(shift.getEnd()).atZone(zone).toInstant());
  }
}
