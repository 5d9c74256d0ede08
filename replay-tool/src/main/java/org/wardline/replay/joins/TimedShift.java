package org.wardline.replay.joins;

import java.time.Duration;
import java.time.LocalDate;
import org.wardline.events.Shift;
import org.wardline.replay.audit.basis.AuditSlot;

/**
 * A shift on a person's timeline.
 *
 * @param source the plan that has it, as a duty or in its history
 */
record TimedShift(AuditSlot slot, PlannedPerson source) {
  LocalDate day() {
    return slot.day();
  }

  String key() {
    return source.stretch().key(slot.shift());
  }

  long paidMinutes() {
    Shift type = slot.type();
    Duration length = Duration.between(type.getStart(), type.getEnd());
    long byTheClock = length.plusDays(type.getEnd().isAfter(type.getStart()) ? 0 : 1).toMinutes();
    return type.getPaidMinutes() == null ? byTheClock : type.getPaidMinutes().longValue();
  }
}
