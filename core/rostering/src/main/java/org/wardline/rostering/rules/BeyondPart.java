package org.wardline.rostering.rules;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * A ceiling that lets off what a part of the schedule breaks by itself. It compares day by day, so
 * mending one breach does not pay for another.
 *
 * @param statesOfPart the rule's state before each day, if only the part is worked
 */
public record BeyondPart(DayByDayRule rule, SlotSelection part, List<Integer> statesOfPart)
    implements DayByDayRule {
  public static DayByDayRule of(DayByDayRule rule, long[] part) {
    if (Arrays.stream(part).allMatch(shifts -> shifts == 0) && rule.units(part) == 0) {
      return rule;
    }
    return new BeyondPart(
        rule, SlotSelection.of(part), Arrays.stream(rule.states(part)).boxed().toList());
  }

  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return rule.next(state, day, shifts);
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    return rule.unitsBeyond(state, day, shifts, statesOfPart.get(day), part.shiftsOn(day));
  }

  @Override
  public boolean clash(int day, long shifts) {
    return rule.clash(day, shifts & ~part.shiftsOn(day));
  }
}
