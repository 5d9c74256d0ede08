package org.wardline.replay.audit.roster;

import org.wardline.replay.audit.basis.Slot;

/** One task on one shift. */
record Assignment(Slot slot, String task) {}
