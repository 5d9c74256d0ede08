package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The score and the gaps of a legal roster, or of a part of one. */
record ScoreAndGaps(long score, List<AuditGap> gaps) {
  private static final ScoreAndGaps NOTHING = new ScoreAndGaps(0, List.of());

  private static final int PLACES_PER_PIN = 7;

  static ScoreAndGaps scoring(long points) {
    return new ScoreAndGaps(points, List.of());
  }

  /** A floor that is missed by so many units costs points if it has a weight, and else is a gap. */
  static ScoreAndGaps ofFloor(long units, @Nullable Integer weight, AuditGap gap) {
    if (units == 0) {
      return NOTHING;
    }
    return weight == null ? new ScoreAndGaps(0, List.of(gap.by(units))) : scoring(-units * weight);
  }

  static ScoreAndGaps sum(List<ScoreAndGaps> parts) {
    long score = 0;
    List<AuditGap> gaps = new ArrayList<>();
    for (ScoreAndGaps part : parts) {
      score += part.score;
      gaps.addAll(part.gaps);
    }
    return new ScoreAndGaps(score, List.copyOf(gaps));
  }

  long uncoveredPlaces() {
    return gaps.stream()
        .filter(gap -> gap.day() != null)
        .mapToLong(gap -> gap.person() == null ? gap.missing() : PLACES_PER_PIN)
        .sum();
  }

  long underMinimums() {
    return gaps.stream().filter(gap -> gap.day() == null).mapToLong(AuditGap::missing).sum();
  }
}
