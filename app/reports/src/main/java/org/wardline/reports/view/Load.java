package org.wardline.reports.view;

import java.time.Duration;
import java.time.LocalTime;
import java.util.function.ToIntFunction;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Week;

/** How much someone works, or a group. Hours count every shift, and the rest only ordinary ones. */
public record Load(int nights, int evenings, int weekendShifts, int shifts, int minutes) {
  static final Load NONE = new Load(0, 0, 0, 0, 0);

  /** Shifts have any names, so a night is known by being at work at this time. */
  private static final LocalTime NIGHT = LocalTime.of(2, 0);

  /** What is counted in shifts. */
  public enum Count {
    NIGHTS("nights", "Nights", Load::nights),
    EVENINGS("evenings", "Evenings", Load::evenings),
    WEEKEND_SHIFTS("weekend shifts", "Weekend shifts", Load::weekendShifts),
    SHIFTS("shifts", "All shifts", Load::shifts);

    public final String noun;
    public final String heading;
    private final ToIntFunction<Load> figure;

    Count(String noun, String heading, ToIntFunction<Load> figure) {
      this.noun = noun;
      this.heading = heading;
      this.figure = figure;
    }

    public int in(Load load) {
      return figure.applyAsInt(load);
    }
  }

  static Load of(Shift shift, boolean weekend) {
    int paidMinutes = Week.paidMinutes(shift);
    if (ShiftKind.of(shift) != ShiftKind.ORDINARY) {
      return new Load(0, 0, 0, 0, paidMinutes);
    }
    boolean night =
        minutesAfterStart(shift, NIGHT) <= minutesAfterStart(shift, shift.getEnd().minusMinutes(1));
    boolean evening = !night && !shift.getStart().isBefore(LocalTime.NOON);
    return new Load(night ? 1 : 0, evening ? 1 : 0, weekend ? 1 : 0, 1, paidMinutes);
  }

  Load plus(Load other) {
    return new Load(
        nights + other.nights,
        evenings + other.evenings,
        weekendShifts + other.weekendShifts,
        shifts + other.shifts,
        minutes + other.minutes);
  }

  private static long minutesAfterStart(Shift shift, LocalTime time) {
    return Math.floorMod(
        Duration.between(shift.getStart(), time).toMinutes(), Duration.ofDays(1).toMinutes());
  }
}
