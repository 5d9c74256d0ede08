package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The score and the gaps of a legal roster, or of a part of one. */
record RosterScore(long score, List<Shortage> gaps) {
  private static final RosterScore NOTHING = new RosterScore(0, List.of());

  private static final int PLACES_PER_PIN = 7;

  static RosterScore scoring(long points) {
    return new RosterScore(points, List.of());
  }

  /** A floor that is missed by so many units costs points if it has a weight, and else is a gap. */
  static RosterScore ofFloor(long units, @Nullable Integer weight, Shortage place) {
    if (units == 0) {
      return NOTHING;
    }
    return weight == null ? new RosterScore(0, List.of(place.by(units))) : scoring(-units * weight);
  }

  static RosterScore sum(List<RosterScore> parts) {
    long score = 0;
    List<Shortage> gaps = new ArrayList<>();
    for (RosterScore part : parts) {
      score += part.score;
      gaps.addAll(part.gaps);
    }
    return new RosterScore(score, List.copyOf(gaps));
  }

  long uncoveredPlaces() {
    return gaps.stream()
        .filter(gap -> gap.day() != null)
        .mapToLong(gap -> gap.person() == null ? gap.missing() : PLACES_PER_PIN)
        .sum();
  }

  long underMinimums() {
    return gaps.stream().filter(gap -> gap.day() == null).mapToLong(Shortage::missing).sum();
  }
}
