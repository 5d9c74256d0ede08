package org.wardline.rostering.gira;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * The lines of one person that searches have met, each judged once and linked to those that differ
 * from it by one slot. What is remembered changes the speed, and never a result or a count.
 */
final class ScheduleCache {
  private static final int MOST_LINES = 1_500;

  private final Model model;
  private final int person;
  private final ScheduleBounds prospects;
  private final Map<LongBuffer, Line> known = new HashMap<>();

  ScheduleCache(Model model, int person) {
    this.model = model;
    this.person = person;
    prospects = new ScheduleBounds(model, person);
  }

  Line empty() {
    return of(new long[model.days()]);
  }

  private Line of(long[] days) {
    if (known.size() >= MOST_LINES) {
      known.values().forEach(line -> line.neighbours = null);
      known.clear();
    }
    return known.computeIfAbsent(LongBuffer.wrap(days), key -> new Line(days));
  }

  final class Line {
    final long[] days;
    final long gaps;
    final long score;
    final long leastGaps;
    final int shiftsWanted;
    private @Nullable Line @Nullable [] neighbours;

    private Line(long[] days) {
      Evaluation verdict = model.judge(person, days);
      this.days = days;
      gaps = HardCost.of(verdict);
      score = verdict.score();
      leastGaps = gaps == 0 ? 0 : prospects.leastGaps(days);
      shiftsWanted = gaps == 0 ? 0 : prospects.shiftsWanted(days);
    }

    /** The line with the slot if this one lacks it, and otherwise without. */
    Line toggled(int slot) {
      @Nullable Line[] links = neighbours;
      if (links == null) {
        links = new Line[model.slots()];
        neighbours = links;
      }
      Line line = links[slot];
      if (line == null) {
        long[] changed = days.clone();
        model.toggle(changed, slot);
        line = of(changed);
        links[slot] = line;
      }
      return line;
    }
  }
}
