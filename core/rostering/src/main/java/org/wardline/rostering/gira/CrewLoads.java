package org.wardline.rostering.gira;

import java.util.List;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.ShiftRule;

/** The shift rules of every slot, while places are filled and emptied. */
final class CrewLoads {
  /** As the crews stand. */
  long gaps;

  long score;

  /** However the open places are filled. */
  long leastGaps;

  private final Watch[][] watches;
  private final int[] open;

  /** One rule on one slot. Nobody has a weight too, of zero. */
  private static final class Watch {
    final ShiftRule rule;
    final int[] weights;
    int lightest;
    int weight;

    Watch(ShiftRule rule) {
      this.rule = rule;
      weights = new int[rule.weights().size() + 1];
      for (int person = 0; person < rule.weights().size(); person++) {
        weights[person] = rule.weights().get(person);
        lightest = Math.min(lightest, weights[person]);
      }
    }
  }

  /** Starts with every place open. */
  CrewLoads(Model model, List<Place> places) {
    watches = new Watch[model.slots()][];
    open = new int[model.slots()];
    places.forEach(place -> open[place.slot()]++);
    for (int slot = 0; slot < watches.length; slot++) {
      watches[slot] = model.shiftRules(slot).stream().map(Watch::new).toArray(Watch[]::new);
      count(slot, 1);
    }
  }

  /** Gives an open place of the slot the value, or with a sign of -1 takes it back. */
  void add(int slot, int value, int sign) {
    count(slot, -1);
    open[slot] -= sign;
    for (Watch watch : watches[slot]) {
      watch.weight += sign * watch.weights[value];
    }
    count(slot, 1);
  }

  /** Whether the value in an open place would breach a rule, however the others were filled. */
  boolean forbid(int slot, int value) {
    for (Watch watch : watches[slot]) {
      int least = watch.weight + watch.weights[value] + (open[slot] - 1) * watch.lightest;
      if (watch.rule.unitsAt(least) > 0 && watch.rule.penalty().equals(Penalty.BREACH)) {
        return true;
      }
    }
    return false;
  }

  private void count(int slot, int sign) {
    for (Watch watch : watches[slot]) {
      Penalty penalty = watch.rule.penalty();
      int units = watch.rule.unitsAt(watch.weight);
      if (penalty.isHard()) {
        int least = watch.rule.unitsAt(watch.weight + open[slot] * watch.lightest);
        gaps += sign * HardCost.of(penalty, units);
        leastGaps += sign * HardCost.of(penalty, least);
      } else {
        score -= (long) sign * units * penalty.weight();
      }
    }
  }
}
