package org.wardline.replay.audit.roster;

import org.wardline.events.Duty;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/** One task on one shift. */
record ShiftTask(AuditSlot slot, String task) {
  static ShiftTask of(Duty duty, AuditCalendar timetable) {
    return new ShiftTask(timetable.slot(duty.getDay(), duty.getShift()), duty.getTask());
  }
}
