package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The score and the gaps of a legal roster, or of a part of one.
 *
 * @param uncoveredPlaces with the places that each missed pin weighs
 */
record ScoreAndGaps(long score, List<AuditGap> gaps, long uncoveredPlaces) {
  private static final ScoreAndGaps NOTHING = scoring(0);

  static ScoreAndGaps scoring(long points) {
    return new ScoreAndGaps(points, List.of(), 0);
  }

  /** A floor that is missed by so many units costs points if it has a weight, and else is a gap. */
  static ScoreAndGaps ofFloor(long units, @Nullable Integer weight, AuditGap gap) {
    if (units == 0) {
      return NOTHING;
    }
    return weight == null
        ? new ScoreAndGaps(0, List.of(gap.by(units)), gap.day() == null ? 0 : units)
        : scoring(-units * weight);
  }

  static ScoreAndGaps ofMissedPin(@Nullable Integer weight, AuditGap gap, int places) {
    return weight == null ? new ScoreAndGaps(0, List.of(gap.by(1)), places) : scoring(-weight);
  }

  static ScoreAndGaps sum(List<ScoreAndGaps> parts) {
    long score = 0;
    long places = 0;
    List<AuditGap> gaps = new ArrayList<>();
    for (ScoreAndGaps part : parts) {
      score += part.score;
      places += part.uncoveredPlaces;
      gaps.addAll(part.gaps);
    }
    return new ScoreAndGaps(score, List.copyOf(gaps), places);
  }

  long underMinimums() {
    return gaps.stream().filter(gap -> gap.day() == null).mapToLong(AuditGap::missing).sum();
  }
}
