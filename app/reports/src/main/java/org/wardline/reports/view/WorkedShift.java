package org.wardline.reports.view;

import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.text.Words;

/**
 * One shift that one person works.
 *
 * @param moved whether the ward's own best roster did not give the person this shift
 */
public record WorkedShift(
    String ward,
    Slot slot,
    String label,
    ShiftKind kind,
    String task,
    Colour colour,
    boolean moved,
    Optional<Journey> pickup,
    Optional<Journey> home) {

  /** Such as "07:00–15:00". */
  public String hours(ZoneId zone) {
    return Words.time(slot.start(), zone) + "–" + Words.time(slot.end(), zone);
  }

  /** Such as "pickup 06:32", or nothing for someone who gets no transport. */
  public String travel(ZoneId zone) {
    if (pickup.isEmpty()) {
      return home.map(way -> "no pickup, " + wayHome(way)).orElse("");
    }
    Journey way = pickup.get();
    String there = way.isFallback() ? "own way" : "pickup " + Words.time(way.inTown(), zone);
    return there
        + home.map(back -> back.isFallback() == way.isFallback() ? "" : ", " + wayHome(back))
            .orElse(", no ride home");
  }

  private static String wayHome(Journey way) {
    return way.isFallback() ? "own way home" : "driven home";
  }

  long share() {
    return Stream.concat(pickup.stream(), home.stream()).mapToLong(Journey::share).sum();
  }
}
