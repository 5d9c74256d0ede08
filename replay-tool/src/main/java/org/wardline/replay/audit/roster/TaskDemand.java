package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;
import org.wardline.replay.audit.basis.Violation;

/** How many people one task takes on one shift. */
record TaskDemand(
    ShiftTask post,
    int fewest,
    int most,
    @Nullable Integer underWeight,
    @Nullable Integer overWeight) {
  static TaskDemand of(ShiftTask post, Demand row) {
    int most = requireNonNullElse(row.getMostPeople(), row.getPeople());
    return new TaskDemand(post, row.getPeople(), most, row.getUnderWeight(), row.getOverWeight());
  }

  TaskDemand plus(TaskDemand later) {
    return new TaskDemand(
        post,
        Math.addExact(fewest, later.fewest),
        Math.addExact(most, later.most),
        later.underWeight,
        later.overWeight);
  }

  RosterScore judge(long people) {
    if (people > most) {
      Integer weight = overWeight;
      if (weight == null || most == 0) {
        throw new Violation(post.slot() + " has more people on " + post.task() + " than it needs");
      }
      return RosterScore.scoring((most - people) * weight);
    }
    return RosterScore.ofFloor(
        Math.max(0, fewest - people), underWeight, Shortage.of(post.slot(), post.task()));
  }
}
