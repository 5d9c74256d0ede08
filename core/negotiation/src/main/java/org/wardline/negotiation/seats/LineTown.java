package org.wardline.negotiation.seats;

import org.wardline.events.Seats;
import org.wardline.negotiation.week.Slot;

/**
 * A town, and where it lies in the network.
 *
 * @param index its position in {@link TransportNetwork#towns()}
 * @param stop its position on the line
 */
public record LineTown(String name, int index, Line line, int stop) {
  /** So many seats from here to the slot. A negative count gives seats up. */
  public Seats seats(Slot slot, int count) {
    return new Seats(slot.day(), slot.shift(), name, count);
  }
}
