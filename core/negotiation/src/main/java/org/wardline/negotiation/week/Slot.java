package org.wardline.negotiation.week;

import java.time.Instant;
import java.time.LocalDate;
import org.wardline.events.Direction;

/**
 * One shift on one date.
 *
 * @param index the position in {@link Week#slots()}
 * @param hasPickup whether the hospital drives people to it
 * @param hasReturn whether the hospital drives people home from it
 */
public record Slot(
    int index,
    LocalDate day,
    String shift,
    Instant start,
    Instant end,
    boolean hasPickup,
    boolean hasReturn) {
  /** Whether a commuter who works it takes a seat, one way or both. */
  public boolean served() {
    return hasPickup || hasReturn;
  }

  public boolean served(Direction direction) {
    return direction == Direction.PICKUP ? hasPickup : hasReturn;
  }

  /** The number of trips on which a seat rides. */
  public int trips() {
    return (hasPickup ? 1 : 0) + (hasReturn ? 1 : 0);
  }

  /** When its rides reach or leave the hospital. */
  public Instant at(Direction direction) {
    return direction == Direction.PICKUP ? start : end;
  }
}
