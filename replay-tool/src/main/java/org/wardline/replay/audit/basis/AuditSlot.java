package org.wardline.replay.audit.basis;

import java.time.Instant;
import java.time.LocalDate;
import org.wardline.events.Direction;
import org.wardline.events.Shift;

/** One shift on one date, in this week or around it. */
public record AuditSlot(LocalDate day, Shift type, Instant start, Instant end) {
  public String shift() {
    return type.getName();
  }

  /** When its rides reach or leave the hospital. */
  public Instant at(Direction direction) {
    return direction == Direction.PICKUP ? start : end;
  }

  // Slots are the audit's commonest keys, and the date and name say all.
  @Override
  public boolean equals(Object other) {
    return other instanceof AuditSlot slot && day.equals(slot.day) && shift().equals(slot.shift());
  }

  @Override
  public int hashCode() {
    return 31 * shift().hashCode() + day.hashCode();
  }

  @Override
  public String toString() {
    return day + " " + shift();
  }
}
