package org.wardline.rostering.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.RandomModels;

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
          schedules.stream().mapToDouble(l -> cost(model, l, prices)).min().orElseThrow();

      SchedulePlanner.Result plan = planner.plan(prices, 1e6);

      assertThat(cost(model, plan.schedule(), prices)).isCloseTo(least, within(1e-5));
      assertThat(plan.bound()).isCloseTo(least, within(1e-5));
      assertThat(planner.plan(prices, least - 1e-3).schedule()).isNull();
    }
  }

  private static double cost(Model model, long[] schedule, double[] prices) {
    double cost = WEIGHTS.of(model.evaluate(0, schedule));
    for (int slot = 0; slot < prices.length; slot++) {
      cost += model.works(schedule, slot) ? prices[slot] + model.points(0, slot) : 0;
    }
    return cost;
  }
}
