package org.wardline.rostering.solver;

import java.util.ArrayList;
import java.util.List;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.planner.LevelWeights;

/**
 * The sizes of a model's numbers, by which the solver sets its steps and temperatures.
 *
 * @param grain every two scores differ by a multiple of it
 * @param small the size of an everyday wish
 * @param large the size of the greatest wish or weight
 * @param hardCrews whether any post or shift rule is hard
 */
record Magnitudes(long grain, double small, double large, boolean hardCrews) {
  static Magnitudes of(Model model) {
    List<Penalty> penalties = new ArrayList<>();
    for (int slot = 0; slot < model.slots(); slot++) {
      model.posts(slot).forEach(post -> penalties.addAll(List.of(post.under(), post.over())));
      model.shiftRules(slot).forEach(rule -> penalties.add(rule.penalty()));
    }
    boolean hardCrews = penalties.stream().anyMatch(Penalty::isHard);
    Sizes sizes = new Sizes();
    for (int person = 0; person < model.people(); person++) {
      for (int slot = 0; slot < model.slots(); slot++) {
        sizes.add(model.points(person, slot));
      }
    }
    double wish = sizes.harmonicMean();
    for (int person = 0; person < model.people(); person++) {
      model.constraints(person).forEach(constraint -> penalties.add(constraint.penalty()));
    }
    penalties.forEach(penalty -> sizes.add(penalty.isHard() ? 0 : penalty.weight()));
    double small = wish > 0 ? wish : Math.max(1, sizes.harmonicMean());
    return new Magnitudes(Math.max(1, sizes.divisor), small, Math.max(1, sizes.largest), hardCrews);
  }

  LevelWeights weights() {
    return new LevelWeights(8 * large, 128 * large, 512 * large);
  }

  /** No planned schedule may breach a rule, nor, if firm, fall short of a minimum. */
  LevelWeights forPlanning(boolean firm) {
    double never = Double.POSITIVE_INFINITY;
    return new LevelWeights(firm ? never : weights().shortfall(), weights().uncovered(), never);
  }

  private static final class Sizes {
    long divisor;
    long largest;
    long count;
    double reciprocals;

    void add(long value) {
      if (value != 0) {
        largest = Math.max(largest, Math.abs(value));
        count++;
        reciprocals += 1.0 / Math.abs(value);
        for (long rest = Math.abs(value); rest != 0; ) {
          long remainder = divisor % rest;
          divisor = rest;
          rest = remainder;
        }
      }
    }

    double harmonicMean() {
      return count == 0 ? 0 : count / reciprocals;
    }
  }
}
