package org.wardline.rostering.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.RandomModels;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.OneShiftADay;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.Succession;

class SchedulePlannerTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final LevelWeights WEIGHTS = new LevelWeights(50, NEVER, NEVER, NEVER);

  @Property(tries = 400, seed = "1")
  void findsTheCheapestScheduleAndBoundsItAsPricesChange(@ForAll long seed) {
    Model model = new RandomModels(seed, 1, 5, 2).model();
    SchedulePlanner planner = new SchedulePlanner(model, 0, WEIGHTS, new PlannerMemory());
    var schedules = RandomModels.legalSchedules(model, 0);
    Random random = new Random(seed);
    for (int round = 0; round < 4; round++) {
      double[] prices = random.doubles(model.slots(), -20, 10).toArray();
      double least =
          schedules.stream().mapToDouble(it -> cost(model, it, prices)).min().orElseThrow();

      SchedulePlanner.Result plan = planner.plan(prices, 1e6);

      assertThat(cost(model, plan.schedule(), prices)).isCloseTo(least, within(1e-5));
      assertThat(plan.bound()).isCloseTo(least, within(1e-5));
      assertThat(planner.plan(prices, least - 1e-3).schedule()).isNull();
    }
  }

  @Property(tries = 200, seed = "1")
  void pricesTheFirstDaysByTheCheapestWayToGoOn(@ForAll long seed) {
    Random random = new Random(seed);
    SlotSelection all = SlotSelection.all(6);
    Model.Builder builder = new Model.Builder(1, 6, 2);
    IntStream.range(0, 12)
        .forEach(
            slot -> {
              builder.add(slot, Post.exactly(0, 1));
              builder.allow(0, slot, 1);
            });
    builder.add(0, new Constraint("a day", new OneShiftADay(), Penalty.BREACH));
    builder.add(
        0, new Constraint("run", new MaxRun(all, 1 + random.nextInt(3), 0), Penalty.BREACH));
    builder.add(
        0,
        new Constraint(
            "then", new Succession(SlotSelection.of(6, day -> 2), 1, 1, 0), Penalty.BREACH));
    builder.add(
        0,
        new Constraint(
            "most",
            TotalLimit.atMost(3 + random.nextInt(2), new ShiftsWorked(all)),
            Penalty.points(7)));
    Model model = builder.build();
    double[] prices = random.ints(12, -20, 10).asDoubleStream().toArray();
    Arrays.fill(prices, 0, 6, 0);

    EndPrice price =
        new SchedulePlanner(model, 0, WEIGHTS, new PlannerMemory()).priceAfter(3, prices);

    Map<List<Long>, Double> aboveCheapest = new HashMap<>();
    for (long[] whole : RandomModels.legalSchedules(model, 0)) {
      aboveCheapest.merge(
          List.of(whole[0], whole[1], whole[2]),
          cost(model, whole, prices) - price.of(Arrays.copyOf(whole, 3)),
          Math::min);
    }
    assertThat(Set.copyOf(aboveCheapest.values())).hasSize(1);
  }

  private static double cost(Model model, long[] schedule, double[] prices) {
    double cost = WEIGHTS.of(model.evaluate(0, schedule));
    for (int slot = 0; slot < prices.length; slot++) {
      cost += model.works(schedule, slot) ? prices[slot] + model.points(0, slot) : 0;
    }
    return cost;
  }
}
