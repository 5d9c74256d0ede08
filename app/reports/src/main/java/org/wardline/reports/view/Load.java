package org.wardline.reports.view;

import java.time.Duration;
import java.time.LocalTime;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Week;

/** How much someone works, or a group. Hours count every shift, and the rest only ordinary ones. */
public record Load(int nights, int evenings, int weekendShifts, int shifts, int minutes) {
  static final Load NONE = new Load(0, 0, 0, 0, 0);

  /** Shifts have any names, so a night is known by being at work at this time. */
  private static final LocalTime NIGHT = LocalTime.of(2, 0);

  /** What is counted in shifts. */
  public enum Count {
    NIGHTS("nights", "Nights"),
    EVENINGS("evenings", "Evenings"),
    WEEKEND_SHIFTS("weekend shifts", "Weekend shifts"),
    SHIFTS("shifts", "All shifts");

    public final String noun;
    public final String heading;

    Count(String noun, String heading) {
      this.noun = noun;
      this.heading = heading;
    }

    public int in(Load load) {
      return switch (this) {
        case NIGHTS -> load.nights();
        case EVENINGS -> load.evenings();
        case WEEKEND_SHIFTS -> load.weekendShifts();
        case SHIFTS -> load.shifts();
      };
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
