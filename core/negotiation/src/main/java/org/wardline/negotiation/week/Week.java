package org.wardline.negotiation.week;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.events.DrivingDays;
import org.wardline.events.Shift;
import org.wardline.events.Weekday;

/** A calendar's shifts as real instants. Wards and transport number the slots alike. */
public final class Week {
  /** The days of a week. A run may plan more: see {@link #length}. */
  public static final int DAYS = 7;

  public static final int MOST_DAYS = 42;

  private final Calendar calendar;
  private final ZoneId zone;
  private final Map<String, Integer> shiftIndex = new HashMap<>();
  private final List<Slot> slots;

  public Week(Calendar calendar) {
    this.calendar = calendar;
    this.zone = ZoneId.of(calendar.getTimezone());
    calendar.getShifts().forEach(shift -> shiftIndex.put(shift.getName(), shiftIndex.size()));
    List<Slot> all = new ArrayList<>();
    for (LocalDate day : days()) {
      for (Shift shift : calendar.getShifts()) {
        all.add(
            new Slot(
                all.size(),
                day,
                shift.getName(),
                start(day, shift),
                end(day, shift),
                isDriven(day, shift, shift.getPickups(), day),
                isDriven(day, shift, shift.getReturns(), lastDay(day, shift))));
      }
    }
    this.slots = List.copyOf(all);
  }

  public ZoneId zone() {
    return zone;
  }

  /** The number of days that the run plans. */
  public int length() {
    return requireNonNullElse(calendar.getDays(), DAYS);
  }

  /** The period's length in weeks, by which the work on all of it grows. */
  public double weeks() {
    return (double) length() / DAYS;
  }

  /** What people call a shift. Two shifts of different wards may have the same label. */
  public String label(String shift) {
    Integer index = shiftIndex.get(shift);
    return index == null
        ? shift
        : requireNonNullElse(calendar.getShifts().get(index).getLabel(), shift);
  }

  public List<LocalDate> days() {
    return calendar.getFirstDay().datesUntil(calendar.getFirstDay().plusDays(length())).toList();
  }

  /** Every shift of the first day in the calendar's order, then of the second, and so on. */
  public List<Slot> slots() {
    return slots;
  }

  public Slot slot(LocalDate day, String shift) {
    long dayIndex = day.toEpochDay() - calendar.getFirstDay().toEpochDay();
    Integer index = shiftIndex.get(shift);
    if (index == null || dayIndex < 0 || dayIndex >= length()) {
      throw new IllegalArgumentException("The week has no shift " + shift + " on " + day);
    }
    return slots.get((int) dayIndex * shiftIndex.size() + index);
  }

  /** The position of the slot's shift in the calendar. */
  int shiftNumber(Slot slot) {
    return slot.index() % shiftIndex.size();
  }

  /** Works for any date, so that history is timed like the week itself. */
  public Instant start(LocalDate day, Shift shift) {
    return day.atTime(shift.getStart()).atZone(zone).toInstant();
  }

  public Instant end(LocalDate day, Shift shift) {
    return lastDay(day, shift).atTime(shift.getEnd()).atZone(zone).toInstant();
  }

  /** The minutes that count towards hours. They do not change when the clocks do. */
  public static int paidMinutes(Shift shift) {
    int length = (int) ChronoUnit.MINUTES.between(shift.getStart(), shift.getEnd());
    return requireNonNullElse(shift.getPaidMinutes(), length > 0 ? length : length + 24 * 60);
  }

  private static LocalDate lastDay(LocalDate day, Shift shift) {
    return shift.getEnd().isAfter(shift.getStart()) ? day : day.plusDays(1);
  }

  public boolean isWeekend(LocalDate day) {
    return calendar.getWeekend().contains(weekday(day.getDayOfWeek()));
  }

  public static Weekday weekday(DayOfWeek day) {
    return Weekday.valueOf(day.name());
  }

  /**
   * A direction's own days go by the date of the ride, and a shift's transport by that of the
   * shift.
   */
  private boolean isDriven(
      LocalDate day, Shift shift, @Nullable DrivingDays own, LocalDate dayOfRide) {
    if (own != null) {
      return own.getWeekdays().contains(weekday(dayOfRide.getDayOfWeek()))
          || (own.getHolidays() && calendar.getHolidays().contains(dayOfRide));
    }
    return switch (shift.getTransport()) {
      case ALWAYS -> true;
      case WEEKENDS -> isWeekend(day) || calendar.getHolidays().contains(day);
      case NEVER -> false;
    };
  }
}
