package org.wardline.ward.compile;

import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.ShiftsWorked;

/**
 * How many shifts of one kind a negotiation may give one person.
 *
 * @param kind a type of shift, weekend shifts or all shifts, in words
 * @param ownBest how many the person works in the own best roster, which is always allowed
 * @param balance how many more than in their own best rosters they have been given so far
 */
public record LoadLimit(
    String kind, SlotSelection slots, int ownBest, int balance, int least, int most) {

  public boolean allows(long[] schedule) {
    int count = new ShiftsWorked(slots).units(schedule);
    return least <= count && count <= most;
  }

  public Constraint asConstraint() {
    return new Constraint(
        "load_tolerance (" + kind + ")",
        new TotalLimit(new ShiftsWorked(slots), least, most, 1),
        Penalty.BREACH);
  }
}
