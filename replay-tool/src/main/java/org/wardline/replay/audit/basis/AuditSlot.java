package org.wardline.replay.audit.basis;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.wardline.events.Direction;
import org.wardline.events.Shift;

/** One shift on one date, in the period or around it. */
public record AuditSlot(LocalDate day, Shift type, Instant start, Instant end) {
  public static final Comparator<AuditSlot> BY_TIME =
      Comparator.comparing(AuditSlot::start).thenComparing(AuditSlot::end);

  public String shift() {
    return type.getName();
  }

  public boolean isOnCall() {
    return Boolean.TRUE.equals(type.getOnCall());
  }

  public boolean isSecondPart() {
    return type.getSecondPartOf() != null;
  }

  /** Whether the two are one slot, or the two parts of one duty. */
  public boolean isOneDutyWith(AuditSlot other) {
    return day.equals(other.day) && firstPart().equals(other.firstPart());
  }

  /** Whether the list has its shift, or the shift whose second part it is. */
  public boolean isNamedIn(List<String> shifts) {
    return shifts.contains(shift()) || shifts.contains(firstPart());
  }

  /** The name of its shift, or of the shift whose second part it is. */
  public String firstPart() {
    return requireNonNullElse(type.getSecondPartOf(), shift());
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
