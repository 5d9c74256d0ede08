package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;

/** The score and the gaps of a legal roster, or of a part of one. */
record Judgement(long score, List<Shortage> gaps) {
  static final Judgement NOTHING = new Judgement(0, List.of());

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
    return gaps.stream().filter(gap -> gap.person() == null).mapToLong(Shortage::missing).sum();
  }

  long underMinimums() {
    return gaps.stream().mapToLong(Shortage::missing).sum() - uncoveredPlaces();
  }
}
