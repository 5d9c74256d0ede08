package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;
import org.wardline.replay.audit.basis.Violation;

/** How many people one task takes in one slot. */
record PostDemand(
    AuditPost post,
    int fewest,
    int most,
    @Nullable Integer underWeight,
    @Nullable Integer overWeight) {
  static PostDemand of(AuditPost post, Demand row) {
    int most = requireNonNullElse(row.getMostPeople(), row.getPeople());
    return new PostDemand(post, row.getPeople(), most, row.getUnderWeight(), row.getOverWeight());
  }

  PostDemand plus(PostDemand later) {
    return new PostDemand(
        post,
        Math.addExact(fewest, later.fewest),
        Math.addExact(most, later.most),
        later.underWeight,
        later.overWeight);
  }

  ScoreAndGaps evaluate(long people) {
    if (people > most) {
      Integer weight = overWeight;
      if (weight == null || most == 0) {
        throw new Violation(post.slot() + " has more people on " + post.task() + " than it needs");
      }
      return ScoreAndGaps.scoring((most - people) * weight);
    }
    return ScoreAndGaps.ofFloor(
        Math.max(0, fewest - people), underWeight, AuditGap.of(post.slot(), post.task()));
  }
}
