package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.Set;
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

  /** A rule that names the first part of a duty names both. */
  boolean isNamedIn(Set<String> keys) {
    return keys.contains(key()) || keys.contains(source.stretch().key(slot.firstPart()));
  }
}
