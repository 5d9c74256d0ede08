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
    Slot slot,
    String task,
    Colour colour,
    boolean moved,
    Optional<Journey> pickup,
    Optional<Journey> home) {

  /** Such as "pickup 06:32", or nothing for someone who gets no transport. */
  public String travel(ZoneId zone) {
    String there =
        pickup
            .map(way -> way.isFallback() ? "own way" : "pickup " + Words.time(way.inTown(), zone))
            .orElse("");
    boolean drivenThere = pickup.filter(way -> !way.isFallback()).isPresent();
    boolean drivenHome = home.filter(way -> !way.isFallback()).isPresent();
    if (drivenThere == drivenHome) {
      return there;
    }
    return there + (drivenHome ? ", driven home" : ", own way home");
  }

  long share() {
    return Stream.concat(pickup.stream(), home.stream()).mapToLong(Journey::share).sum();
  }
}
