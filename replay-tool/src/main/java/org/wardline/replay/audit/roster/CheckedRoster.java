package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Seat;

/** A roster that breaks no hard rule, with the score and the gaps that it really has. */
public final class CheckedRoster {
  private static final Comparator<RosterScore> FULLEST_FIRST =
      Comparator.comparingLong(RosterScore::uncoveredPlaces)
          .thenComparingLong(RosterScore::underMinimums);

  /** One person's week. Drafts share the rows that they have in common. */
  record Row(Person person, List<ShiftTask> week, RosterScore judgement) {}

  private final AuditCalendar timetable;
  private final Map<String, Row> rows;
  private final RosterScore judgement;

  CheckedRoster(AuditCalendar timetable, Map<String, Row> rows, RosterScore judgement) {
    this.timetable = timetable;
    this.rows = rows;
    this.judgement = judgement;
  }

  Map<String, Row> rows() {
    return rows;
  }

  RosterScore judgement() {
    return judgement;
  }

  public long score() {
    return judgement.score();
  }

  /** One person's part of the score. */
  public long score(String person) {
    return requireNonNull(rows.get(person)).judgement().score();
  }

  /** How many of each seat the roster needs. */
  public Map<Seat, Integer> seats() {
    Map<Seat, Integer> seats = new LinkedHashMap<>();
    for (Row row : rows.values()) {
      String town = row.person().getTown();
      for (ShiftTask assignment : row.week()) {
        if (town != null && timetable.isServed(assignment.slot())) {
          seats.merge(new Seat(assignment.slot(), town), 1, Integer::sum);
        }
      }
    }
    return seats;
  }

  public boolean hasMoreGapsThan(CheckedRoster other) {
    return FULLEST_FIRST.compare(judgement, other.judgement) > 0;
  }

  /** Objects unless these are exactly the roster's gaps, each with a reason. */
  public void requireGaps(List<Gap> reported) {
    List<Shortage> unreported = new ArrayList<>(judgement.gaps());
    for (Gap gap : reported) {
      Shortage shortage = Shortage.of(gap);
      require(unreported.remove(shortage), "it reports a gap that is not there: %s", shortage);
      require(!gap.getReason().isBlank(), "it gives no reason why %s", shortage);
    }
    require(unreported.isEmpty(), "it hides gaps: %s", unreported);
  }
}
