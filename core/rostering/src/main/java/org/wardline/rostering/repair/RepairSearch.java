package org.wardline.rostering.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * Finds the rosters that miss the fewest floors, then give the fewest unwanted shifts, then change
 * the fewest people, then the fewest shifts.
 *
 * <p>It picks a person or a slot that breaks something hard, and either flips one of its cells or
 * lets its gap stand. Any repair must do one or the other, so the search is exact unless its budget
 * runs out. It deepens one flip at a time, and looks at nothing larger than the best repair known.
 * A gap or an unwanted shift that only a larger repair avoids is for the caller to {@link #offer}.
 */
public final class RepairSearch {
  private static final int MOST_REPAIRS = 1_000;
  private static final int NONE = -1;

  /** Smaller is better. */
  private record RepairSize(Evaluation missed, int unwanted, int people, int shifts)
      implements Comparable<RepairSize> {
    private static final Comparator<RepairSize> ORDER =
        Comparator.comparing(RepairSize::missed)
            .thenComparing(RepairSize::unwanted)
            .thenComparing(RepairSize::people)
            .thenComparing(RepairSize::shifts);

    @Override
    public int compareTo(RepairSize other) {
      return ORDER.compare(this, other);
    }
  }

  private final ChangedRoster roster;
  private final Model model;
  private final UnwantedShifts unwanted;
  private final boolean[] letStand;
  private final List<long[][]> equallySmall = new ArrayList<>();
  private @Nullable RepairSize best;
  private long stepsLeft;
  private int depth;
  private boolean cutShort;

  /** Starts from the roster that people were told of, which is itself the first offer. */
  public RepairSearch(ChangedRoster roster, UnwantedShifts unwanted) {
    this.unwanted = unwanted;
    this.roster = roster;
    this.model = roster.model();
    this.letStand = new boolean[roster.scopes()];
    offer(roster.schedules());
  }

  /** Keeps the roster if it is legal, and as small a repair as any so far. */
  public void offer(long[][] schedules) {
    Evaluation missed = model.evaluate(schedules).hardLevels();
    int[] changes = roster.changesIn(schedules);
    int people = (int) Arrays.stream(changes).filter(count -> count > 0).count();
    RepairSize size =
        new RepairSize(missed, unwanted.countIn(schedules), people, Arrays.stream(changes).sum());
    int order = best == null ? -1 : size.compareTo(best);
    if (missed.breaches() > 0 || order > 0) {
      return;
    }
    if (order < 0) {
      best = size;
      equallySmall.clear();
    }
    if (equallySmall.size() < MOST_REPAIRS
        && equallySmall.stream().noneMatch(it -> Arrays.deepEquals(it, schedules))) {
      equallySmall.add(schedules);
    }
  }

  /** The equally small repairs. A legal roster must have been offered. */
  public List<long[][]> search(long steps) {
    stepsLeft = steps;
    depth = roster.shiftsChanged();
    do {
      cutShort = false;
      branch(Evaluation.ZERO);
      depth++;
    } while (cutShort && stepsLeft > 0);
    return List.copyOf(equallySmall);
  }

  private void branch(Evaluation standing) {
    int scope = worstScope();
    if (--stepsLeft < 0 || !mayMatchBest(standing)) {
      return;
    }
    if (scope == NONE) {
      if (roster.shiftsChanged() == depth) {
        offer(roster.schedules());
      }
      return;
    }
    int[] cells = roster.openCells(scope);
    for (int cell : cells) {
      // It stays fixed for the later branches, so no repair is reached twice.
      roster.fix(cell, true);
      if (mayFlip(cell)) {
        roster.flip(cell);
        branch(standing);
        roster.undo(cell);
      }
    }
    Evaluation withThis = standing.plus(roster.missed(scope));
    if (withThis.compareTo(requireNonNull(best).missed()) <= 0) {
      letStand[scope] = true;
      branch(withThis);
      letStand[scope] = false;
    }
    Arrays.stream(cells).forEach(cell -> roster.fix(cell, false));
  }

  private boolean mayFlip(int cell) {
    int people = roster.peopleChanged() + (roster.isChanged(roster.person(cell)) ? 0 : 1);
    return stepsLeft > 0 && fits(people, roster.shiftsChanged() + 1);
  }

  /** Each slot that is still short takes a flip of its own, unless its gap can stand. */
  private boolean mayMatchBest(Evaluation standing) {
    Evaluation least = requireNonNull(best).missed();
    // While the best repair has a gap, a better one may hire any number of places.
    boolean withHired = least.uncovered() == 0;
    long flips = unfilled(standing, withHired) - unfilled(least, withHired);
    for (int scope = model.people(); scope < letStand.length; scope++) {
      flips += !letStand[scope] && unfilled(roster.missed(scope), withHired) > 0 ? 1 : 0;
    }
    return fits(roster.peopleChanged(), roster.shiftsChanged() + Math.max(0, flips));
  }

  private static long unfilled(Evaluation missed, boolean withHired) {
    return missed.uncovered() + (withHired ? missed.hired() : 0);
  }

  private boolean fits(int people, long shifts) {
    RepairSize bound = requireNonNull(best);
    if (people > bound.people() || (people == bound.people() && shifts > bound.shifts())) {
      return false;
    }
    cutShort |= shifts > depth;
    return shifts <= depth;
  }

  private int worstScope() {
    int worst = NONE;
    Evaluation missed = Evaluation.ZERO;
    for (int scope = 0; scope < letStand.length; scope++) {
      if (!letStand[scope] && roster.missed(scope).compareTo(missed) > 0) {
        worst = scope;
        missed = roster.missed(scope);
      }
    }
    return worst;
  }
}
