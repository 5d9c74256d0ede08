package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.AgencyShift;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Seat;

/** A roster that breaks no hard rule, with the score and the gaps that it really has. */
public final class CheckedRoster {
  private static final Comparator<ScoreAndGaps> FULLEST_FIRST =
      Comparator.comparingLong(ScoreAndGaps::uncoveredPlaces)
          .thenComparingLong(ScoreAndGaps::placesHired)
          .thenComparingLong(ScoreAndGaps::underMinimums);

  /** One person's duties. Drafts share the schedules that they have in common. */
  record Schedule(Person person, List<AuditPost> duties, ScoreAndGaps scoreAndGaps) {}

  private final AuditCalendar calendar;
  private final Map<String, Schedule> schedules;
  private final ScoreAndGaps scoreAndGaps;

  CheckedRoster(
      AuditCalendar calendar, Map<String, Schedule> schedules, ScoreAndGaps scoreAndGaps) {
    this.calendar = calendar;
    this.schedules = schedules;
    this.scoreAndGaps = scoreAndGaps;
  }

  Map<String, Schedule> schedules() {
    return schedules;
  }

  List<AuditPost> duties(String person) {
    return requireNonNull(schedules.get(person)).duties();
  }

  ScoreAndGaps scoreAndGaps() {
    return scoreAndGaps;
  }

  public long score() {
    return scoreAndGaps.score();
  }

  /** One person's part of the score. */
  public long score(String person) {
    return requireNonNull(schedules.get(person)).scoreAndGaps().score();
  }

  /** How many of each seat the roster needs. */
  public Map<Seat, Integer> seats() {
    Map<Seat, Integer> seats = new LinkedHashMap<>();
    for (Schedule schedule : schedules.values()) {
      String town = schedule.person().getTown();
      for (AuditPost post : schedule.duties()) {
        if (town != null && calendar.isServed(post.slot())) {
          seats.merge(new Seat(post.slot(), town), 1, Integer::sum);
        }
      }
    }
    return seats;
  }

  public boolean hasMoreGapsThan(CheckedRoster other) {
    return FULLEST_FIRST.compare(scoreAndGaps, other.scoreAndGaps) > 0;
  }

  public long placesHired() {
    return scoreAndGaps.placesHired();
  }

  /** Objects unless these are exactly the places that hard demand lacks and the offers can fill. */
  public void requireAgencyShifts(List<AgencyShift> reported) {
    List<AgencyShift> unreported = new ArrayList<>(scoreAndGaps.hired());
    for (AgencyShift shift : reported) {
      require(
          unreported.remove(shift),
          "it hires %s, which does not follow from the demand and the offers",
          shift);
    }
    require(unreported.isEmpty(), "it leaves out agency shifts: %s", unreported);
  }

  /** Objects unless these are exactly the roster's gaps, each with a reason. */
  public void requireGaps(List<Gap> reported) {
    List<AuditGap> unreported = new ArrayList<>(scoreAndGaps.gaps());
    for (Gap gap : reported) {
      AuditGap stated = AuditGap.of(gap);
      require(unreported.remove(stated), "it reports a gap that is not there: %s", stated);
      require(!gap.getReason().isBlank(), "it gives no reason why %s", stated);
    }
    require(unreported.isEmpty(), "it hides gaps: %s", unreported);
  }
}
