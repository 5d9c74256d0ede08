package org.wardline.rostering.gira;

import java.util.List;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;

/** The crew rules of every slot, while places are filled and emptied. */
final class CrewLoads {
  /** As the crews stand. */
  long gaps;

  long score;

  /** However the open places are filled. */
  long leastGaps;

  private final RuleLoad[][] loads;
  private final int[] open;

  /** One rule on one slot. Nobody has a weight too, of zero. */
  private static final class RuleLoad {
    final CrewRule rule;
    final int[] weights;
    int lightest;
    int weight;

    RuleLoad(CrewRule rule) {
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
    loads = new RuleLoad[model.slots()][];
    open = new int[model.slots()];
    places.forEach(place -> open[place.slot()]++);
    for (int slot = 0; slot < loads.length; slot++) {
      loads[slot] = model.crewRules(slot).stream().map(RuleLoad::new).toArray(RuleLoad[]::new);
      count(slot, 1);
    }
  }

  /** Gives an open place of the slot the value, or with a sign of -1 takes it back. */
  void add(int slot, int value, int sign) {
    count(slot, -1);
    open[slot] -= sign;
    for (RuleLoad load : loads[slot]) {
      load.weight += sign * load.weights[value];
    }
    count(slot, 1);
  }

  /** Whether the value in an open place would breach a rule, however the others were filled. */
  boolean forbids(int slot, int value) {
    for (RuleLoad load : loads[slot]) {
      int least = load.weight + load.weights[value] + (open[slot] - 1) * load.lightest;
      if (load.rule.unitsAt(least) > 0 && load.rule.penalty().equals(Penalty.BREACH)) {
        return true;
      }
    }
    return false;
  }

  private void count(int slot, int sign) {
    for (RuleLoad load : loads[slot]) {
      Penalty penalty = load.rule.penalty();
      int units = load.rule.unitsAt(load.weight);
      if (penalty.isHard()) {
        int least = load.rule.unitsAt(load.weight + open[slot] * load.lightest);
        gaps += sign * HardCost.of(penalty, units);
        leastGaps += sign * HardCost.of(penalty, least);
      } else {
        score -= (long) sign * units * penalty.weight();
      }
    }
  }
}
