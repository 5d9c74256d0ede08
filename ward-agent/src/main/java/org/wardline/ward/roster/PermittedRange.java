package org.wardline.ward.roster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.events.Loss;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.LossLimits;
import org.wardline.ward.compile.LoadLimit;
import org.wardline.ward.compile.LoadLimits;
import org.wardline.ward.compile.WardIndex;

/** How far a ward, and each of its people, may move from the ward's own best roster. */
public final class PermittedRange {
  /** The cap on one person's losses holds over four weeks, and grows for a longer period. */
  private static final int DAYS_OF_CAP = 4 * Week.DAYS;

  private static final long NO_FLOOR = Long.MIN_VALUE / 4;

  private final long width;
  private final long lowestScore;
  private final long[] lowestOfPerson;
  private final List<List<LoadLimit>> loadLimits;
  private final Model model;

  PermittedRange(WardIndex index, Model ofWard, Roster ownBest) {
    loadLimits = LoadLimits.around(index, ownBest.schedules());
    model =
        loadLimits.stream().allMatch(List::isEmpty)
            ? ofWard
            : ofWard.with(
                person -> loadLimits(person).stream().map(LoadLimit::asConstraint).toList());
    Ward ward = index.ward();
    width = (long) ward.getMaxQualityLoss() * ward.getStaff().size() * index.days() / Week.DAYS;
    lowestScore = ownBest.score() - width;
    long[] givenUp = new long[ward.getStaff().size()];
    for (Loss loss : ward.getLosses()) {
      if (loss.getWeek().isAfter(index.date(index.days() - DAYS_OF_CAP - Week.DAYS))) {
        givenUp[index.person(loss.getPerson())] += loss.getPoints();
      }
    }
    Integer cap = ward.getMaxPersonLoss();
    long days = Math.max(DAYS_OF_CAP, index.days());
    lowestOfPerson = new long[givenUp.length];
    Arrays.setAll(
        lowestOfPerson,
        person ->
            cap == null
                ? NO_FLOOR
                : ownBest.score(person) - Math.max(0, cap * days / DAYS_OF_CAP - givenUp[person]));
  }

  public boolean contains(Roster roster) {
    return roster.score() >= lowestScore
        && IntStream.range(0, lowestOfPerson.length)
            .allMatch(person -> slack(roster, person) >= 0 && keepsLoad(roster, person));
  }

  /** Empty if the person's load may move. */
  public List<LoadLimit> loadLimits(int person) {
    return loadLimits.get(person);
  }

  /** The ward's model, with the limits on load as hard rules. */
  Model model() {
    return model;
  }

  private boolean keepsLoad(Roster roster, int person) {
    return loadLimits(person).stream().allMatch(limit -> limit.allows(roster.schedules()[person]));
  }

  /** Whether the roster has at most this part of the ward's range left. */
  public boolean isWithinLast(double part, Roster roster) {
    return roster.score() - lowestScore <= part * width;
  }

  /** What a search may still give up from this roster. */
  LossLimits from(Roster roster) {
    return new LossLimits(
        Math.max(0, roster.score() - lowestScore), person -> Math.max(0, slack(roster, person)));
  }

  private long slack(Roster roster, int person) {
    long lowest = lowestOfPerson[person];
    return lowest == NO_FLOOR ? -NO_FLOOR : roster.score(person) - lowest;
  }
}
