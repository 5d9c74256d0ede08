package org.wardline.rostering.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.RandomModels;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.RunningTotal;
import org.wardline.rostering.rules.ShiftsWorked;

class RuleTallyTest {
  private static final int SHIFTS = 3;

  @Property(tries = 60, seed = "1")
  void everyChangeCostsWhatTheRulesChargeForTheWholeSchedule(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 42) int days) {
    Model model = withWeeklyLimits(new RandomModels(seed, 1, days, SHIFTS).model());
    Random random = new Random(seed);
    long[] schedule = new long[days];
    RuleTally tally = new RuleTally(model, 0);
    tally.load(schedule);

    for (int step = 0; step < 60; step++) {
      int base = random.nextInt(model.slots() - 20);
      long flips = random.ints(2, 0, 21).mapToLong(bit -> 1L << bit).reduce(0, (a, b) -> a | b);
      long[] changed = schedule.clone();
      for (long rest = flips; rest != 0; rest &= rest - 1) {
        model.toggle(changed, base + Long.numberOfTrailingZeros(rest));
      }
      long cost = 0;
      for (Constraint each : model.constraints(0)) {
        cost = PackedCost.plus(cost, each.penalty(), each.rule().units(changed));
      }

      assertThat(tally.costWith(base, flips, PackedCost.LARGEST)).isEqualTo(cost);
      assertThat(tally.costWith(base, flips, PackedCost.BREACH))
          .isEqualTo(Math.min(cost, PackedCost.BREACH));
      if (random.nextInt(3) == 0) {
        tally.flip(base, flips);
        schedule = changed;
      }
    }
  }

  private static Model withWeeklyLimits(Model model) {
    Model.Builder builder = new Model.Builder(1, model.days(), SHIFTS);
    model.constraints(0).forEach(constraint -> builder.add(0, constraint));
    for (int day = 0; day < model.days(); day += 7) {
      int first = day;
      int last = Math.min(first + 6, model.days() - 1);
      ShiftsWorked worked =
          new ShiftsWorked(SlotSelection.wholeDays(model.days(), it -> it >= first && it <= last));
      builder.add(
          0,
          new Constraint(
              "most",
              new RunningTotal(TotalLimit.atMost(3, worked), first, last),
              Penalty.points(5)));
      builder.add(
          0,
          new Constraint(
              "least",
              new RunningTotal(TotalLimit.atLeast(2, worked), first, last),
              Penalty.SHORTFALL));
    }
    return builder.build();
  }
}
