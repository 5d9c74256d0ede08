package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;
import org.wardline.replay.audit.basis.Violation;

/** How many people one task takes on one shift. */
record Cover(
    Assignment post,
    int fewest,
    int most,
    @Nullable Integer underWeight,
    @Nullable Integer overWeight) {
  static Cover of(Assignment post, Demand row) {
    int most = requireNonNullElse(row.getMostPeople(), row.getPeople());
    return new Cover(post, row.getPeople(), most, row.getUnderWeight(), row.getOverWeight());
  }

  Cover plus(Cover later) {
    return new Cover(
        post,
        Math.addExact(fewest, later.fewest),
        Math.addExact(most, later.most),
        later.underWeight,
        later.overWeight);
  }

  Judgement judge(long people) {
    if (people > most) {
      Integer weight = overWeight;
      if (weight == null || most == 0) {
        throw new Violation(post.slot() + " has more people on " + post.task() + " than it needs");
      }
      return Judgement.scoring((most - people) * weight);
    }
    return Judgement.ofFloor(
        Math.max(0, fewest - people), underWeight, Shortage.of(post.slot(), post.task()));
  }
}
