package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;
import static org.wardline.replay.audit.basis.Violation.require;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;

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

  /** An override makes room for so many people, where there would be none. */
  ScoreAndGaps evaluate(long people, long overridden) {
    if (people > most) {
      Integer weight = overWeight;
      if (weight == null || most == 0) {
        require(
            people <= overridden,
            "%s has more people on %s than it needs",
            post.slot(),
            post.task());
        return ScoreAndGaps.scoring(0);
      }
      return ScoreAndGaps.scoring((most - people) * weight);
    }
    return ScoreAndGaps.ofFloor(
        Math.max(0, fewest - people), underWeight, AuditGap.of(post.slot(), post.task()));
  }
}
