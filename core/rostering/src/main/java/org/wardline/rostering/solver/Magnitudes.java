package org.wardline.rostering.solver;

import java.util.ArrayList;
import java.util.List;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.planner.LevelWeights;

/**
 * The sizes of a model's numbers, by which the solver sets its steps and temperatures.
 *
 * @param scoreStep every two scores differ by a multiple of it
 * @param typicalWish the size of a typical wish
 * @param largestWeight the size of the greatest wish or weight
 * @param hardCrews whether any post or crew rule is hard
 * @param hires whether any place can be hired
 */
public record Magnitudes(
    long scoreStep, double typicalWish, double largestWeight, boolean hardCrews, boolean hires) {
  // The hard levels, in multiples of the largest weight.
  private static final int SHORTFALL = 8;
  private static final int UNCOVERED = 128;
  private static final int BREACH = 512;

  /** A hired place weighs as an uncovered one does elsewhere, so the levels above it move up. */
  private static final int ROOM_FOR_HIRING = 8;

  public static Magnitudes of(Model model) {
    List<Penalty> penalties = new ArrayList<>();
    for (int slot = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        post.tiers().forEach(tier -> penalties.add(tier.ifEmpty()));
        penalties.add(post.over());
      }
      model.crewRules(slot).forEach(rule -> penalties.add(rule.penalty()));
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
    double typicalWish = wish > 0 ? wish : Math.max(1, sizes.harmonicMean());
    return new Magnitudes(
        Math.max(1, sizes.divisor),
        typicalWish,
        Math.max(1, sizes.largest),
        hardCrews,
        penalties.contains(Penalty.HIRED));
  }

  /** Each level outweighs many units of the one below, and yet prices can climb to it. */
  LevelWeights weights() {
    double upper = hires ? ROOM_FOR_HIRING * largestWeight : largestWeight;
    return new LevelWeights(
        SHORTFALL * largestWeight, UNCOVERED * largestWeight, UNCOVERED * upper, BREACH * upper);
  }

  /** No planned schedule may breach a rule, nor fall short of a minimum if that is forbidden. */
  LevelWeights forPlanning(boolean shortfallForbidden) {
    double never = Double.POSITIVE_INFINITY;
    return new LevelWeights(
        shortfallForbidden ? never : weights().shortfall(),
        weights().hired(),
        weights().uncovered(),
        never);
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
