package org.wardline.replay.audit.roster;

import org.wardline.events.Duty;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;

/** One task on one shift. */
record Assignment(Slot slot, String task) {
  static Assignment of(Duty duty, Timetable timetable) {
    return new Assignment(timetable.slot(duty.getDay(), duty.getShift()), duty.getTask());
  }
}
