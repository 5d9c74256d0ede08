package org.wardline.rostering.gira;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * The schedules of one person that searches have met, each evaluated once and linked to those that
 * differ from it by one slot. What is remembered changes the speed, and never a result or a count.
 */
final class ScheduleCache {
  private static final int MOST_SCHEDULES = 1_500;

  private final Model model;
  private final int person;
  private final EndPrice prices;
  private final ScheduleBounds bounds;
  private final Map<LongBuffer, EvaluatedSchedule> known = new HashMap<>();

  ScheduleCache(Model model, int person, EndPrice prices) {
    this.prices = prices;
    this.model = model;
    this.person = person;
    bounds = new ScheduleBounds(model, person);
  }

  EvaluatedSchedule empty() {
    return of(new long[model.days()]);
  }

  private EvaluatedSchedule of(long[] days) {
    if (known.size() >= MOST_SCHEDULES) {
      known.values().forEach(schedule -> schedule.neighbours = null);
      known.clear();
    }
    return known.computeIfAbsent(LongBuffer.wrap(days), key -> new EvaluatedSchedule(days));
  }

  final class EvaluatedSchedule {
    final long[] days;
    final long gaps;
    final long score;
    final int endPrice;
    final long leastGaps;
    final int shiftsWanted;
    private @Nullable EvaluatedSchedule @Nullable [] neighbours;

    private EvaluatedSchedule(long[] days) {
      Evaluation evaluation = model.evaluate(person, days);
      this.days = days;
      gaps = HardCost.of(evaluation);
      score = evaluation.score();
      endPrice = prices.of(days);
      leastGaps = gaps == 0 ? 0 : bounds.leastGaps(days);
      shiftsWanted = gaps == 0 ? 0 : bounds.shiftsWanted(days);
    }

    /** The schedule with the slot if this one lacks it, and otherwise without. */
    EvaluatedSchedule toggled(int slot) {
      @Nullable EvaluatedSchedule[] links = neighbours;
      if (links == null) {
        links = new EvaluatedSchedule[model.slots()];
        neighbours = links;
      }
      EvaluatedSchedule schedule = links[slot];
      if (schedule == null) {
        long[] changed = days.clone();
        model.toggle(changed, slot);
        schedule = of(changed);
        links[slot] = schedule;
      }
      return schedule;
    }
  }
}
