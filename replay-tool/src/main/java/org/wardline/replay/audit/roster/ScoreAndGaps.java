package org.wardline.replay.audit.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.AgencyShift;

/**
 * The score and the gaps of a legal roster, or of a part of one.
 *
 * @param uncoveredPlaces with the places that each missed pin weighs
 */
record ScoreAndGaps(
    long score, List<AuditGap> gaps, long uncoveredPlaces, List<AgencyShift> hired) {
  private static final ScoreAndGaps NOTHING = scoring(0);

  static ScoreAndGaps scoring(long points) {
    return new ScoreAndGaps(points, List.of(), 0, List.of());
  }

  static ScoreAndGaps hiring(AgencyShift places) {
    return new ScoreAndGaps(0, List.of(), 0, List.of(places));
  }

  /** A floor that is missed by so many units costs points if it has a weight, and else is a gap. */
  static ScoreAndGaps ofFloor(long units, @Nullable Integer weight, AuditGap gap) {
    if (units == 0) {
      return NOTHING;
    }
    return weight == null
        ? new ScoreAndGaps(0, List.of(gap.by(units)), gap.day() == null ? 0 : units, List.of())
        : scoring(-units * weight);
  }

  static ScoreAndGaps ofMissedPin(@Nullable Integer weight, AuditGap gap, int places) {
    return weight == null
        ? new ScoreAndGaps(0, List.of(gap.by(1)), places, List.of())
        : scoring(-weight);
  }

  static ScoreAndGaps sum(List<ScoreAndGaps> parts) {
    long score = 0;
    long places = 0;
    List<AuditGap> gaps = new ArrayList<>();
    List<AgencyShift> hired = new ArrayList<>();
    for (ScoreAndGaps part : parts) {
      score += part.score;
      places += part.uncoveredPlaces;
      gaps.addAll(part.gaps);
      hired.addAll(part.hired);
    }
    return new ScoreAndGaps(score, List.copyOf(gaps), places, List.copyOf(hired));
  }

  long placesHired() {
    return hired.stream().mapToLong(AgencyShift::getPeople).sum();
  }

  /** The places that the ward's own staff do not fill. */
  long placesLacking() {
    return uncoveredPlaces + placesHired();
  }

  long underMinimums() {
    return gaps.stream().filter(gap -> gap.day() == null).mapToLong(AuditGap::missing).sum();
  }
}
