package org.wardline.replay.audit.roster;

import org.wardline.events.Duty;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/** One task in one slot. */
record AuditPost(AuditSlot slot, String task) {
  static AuditPost of(Duty duty, AuditCalendar calendar) {
    return new AuditPost(calendar.slot(duty.getDay(), duty.getShift()), duty.getTask());
  }
}
