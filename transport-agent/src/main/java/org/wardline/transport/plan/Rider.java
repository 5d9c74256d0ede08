package org.wardline.transport.plan;

import org.wardline.events.BookedSeat;
import org.wardline.negotiation.week.Slot;

/** All that transport knows of a passenger. */
record Rider(String ward, Slot slot, String town) {
  /** The seat may name a shift or a town that this run does not have. */
  boolean fits(BookedSeat seat) {
    return ward.equals(seat.getWard())
        && town.equals(seat.getTown())
        && slot.day().equals(seat.getDay())
        && slot.shift().equals(seat.getShift());
  }
}
