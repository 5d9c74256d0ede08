package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The score and the gaps of a legal roster, or of a part of one. */
record Judgement(long score, List<Shortage> gaps) {
  private static final Judgement NOTHING = new Judgement(0, List.of());

  private static final int PLACES_PER_PIN = 7;

  static Judgement scoring(long points) {
    return new Judgement(points, List.of());
  }

  /** A floor that is missed by so many units costs points if it has a weight, and else is a gap. */
  static Judgement ofFloor(long units, @Nullable Integer weight, Shortage place) {
    if (units == 0) {
      return NOTHING;
    }
    return weight == null ? new Judgement(0, List.of(place.by(units))) : scoring(-units * weight);
  }

  static Judgement sum(List<Judgement> parts) {
    long score = 0;
    List<Shortage> gaps = new ArrayList<>();
    for (Judgement part : parts) {
      score += part.score;
      gaps.addAll(part.gaps);
    }
    return new Judgement(score, List.copyOf(gaps));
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
