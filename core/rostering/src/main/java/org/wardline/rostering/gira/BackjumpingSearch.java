package org.wardline.rostering.gira;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wardline.rostering.search.SeededRandom;

/**
 * Forward checking with conflict-directed backjumping (FC-CBJ), over the open places.
 *
 * <p>Filling a place rules values out of later ones. A person's rules blame the levels that gave
 * that person work, and a crew's rules blame the levels of that slot. Limits on the whole roster
 * blame every level. A dead end jumps back to the last level that is blamed for it.
 */
final class BackjumpingSearch {
  private record Removal(PlaceVariable variable, int value) {}

  private final PlaceAssignment roster;
  private final AddedConstraints added;
  private final SeededRandom random;
  private final double noise;

  /** The filled ones first, by level. */
  private final PlaceVariable[] order;

  private final List<Removal> trail = new ArrayList<>();
  private final int[] trailAt;
  private int filled;

  /**
   * Takes all the places that are open.
   *
   * @param noise how much more costly than the cheapest a value may be and yet be tried first
   */
  BackjumpingSearch(
      PlaceAssignment roster,
      List<Place> open,
      AddedConstraints added,
      SeededRandom random,
      double noise) {
    this.roster = roster;
    this.added = added;
    this.random = random;
    this.noise = noise;
    order = open.stream().map(this::variable).toArray(PlaceVariable[]::new);
    trailAt = new int[order.length];
  }

  private PlaceVariable variable(Place place) {
    PlaceVariable variable = new PlaceVariable(place, roster.nobody + 1);
    for (int value : place.domain()) {
      boolean possible =
          value == roster.nobody
              ? HardCost.of(place.ifEmpty()) <= added.mostGaps()
              : roster.personAllows(value, place.slot());
      if (possible
          && !added.barred().test(place, value)
          && roster.crewAllows(place.slot(), value)) {
        variable.admit(value);
      }
    }
    return variable;
  }

  /** One search from the root. Unless it is solved, it leaves the places open again. */
  SearchOutcome search(long cutoff, long lastCheck) {
    if (order.length == 0) {
      return added.metBy(roster) ? SearchOutcome.SOLVED : SearchOutcome.IMPOSSIBLE;
    }
    choose();
    for (long backtracks = 0; backtracks < cutoff && roster.checks() < lastCheck; ) {
      PlaceVariable current = order[filled];
      if (current.hasUntried()) {
        if (attempt(current, current.takeBest())) {
          if (filled == order.length) {
            return SearchOutcome.SOLVED;
          }
          choose();
        }
      } else {
        blameRemovals(current, current.conflicts);
        int culprit = current.conflicts.previousSetBit(filled - 1);
        if (culprit < 0) {
          undoTo(0);
          return SearchOutcome.IMPOSSIBLE;
        }
        current.conflicts.clear(culprit);
        order[culprit].conflicts.or(current.conflicts);
        undoTo(culprit);
        backtracks++;
      }
    }
    undoTo(0);
    return SearchOutcome.UNDECIDED;
  }

  /** Brings the smallest domain forward, with ties broken at random, and weighs its values. */
  private void choose() {
    int best = filled;
    for (int i = filled + 1, ties = 1; i < order.length; i++) {
      int difference = order[i].size() - order[best].size();
      ties = difference < 0 ? 1 : difference == 0 ? ties + 1 : ties;
      if (difference < 0 || (difference == 0 && random.below(ties) == 0)) {
        best = i;
      }
    }
    PlaceVariable chosen = order[best];
    order[best] = order[filled];
    order[filled] = chosen;
    chosen.forgetTries();
    for (int value : chosen.place.domain()) {
      if (chosen.has(value)) {
        roster.fill(chosen.place, value);
        if (roster.leastGaps() <= added.mostGaps()) {
          chosen.queue(value, roster.gaps(), roster.costSinceMark() + noise * random.fraction());
        } else {
          chosen.conflicts.set(0, filled);
        }
        roster.clear(chosen.place);
      }
    }
  }

  private boolean attempt(PlaceVariable current, int value) {
    int level = filled++;
    trailAt[level] = trail.size();
    roster.fill(current.place, value);
    if (filled < order.length ? checkForward(current, value) : added.metBy(roster)) {
      return true;
    }
    if (filled == order.length) {
      current.conflicts.set(0, level);
    }
    current.conflicts.clear(level);
    undoTo(level);
    return false;
  }

  private boolean checkForward(PlaceVariable current, int value) {
    int slot = current.place.slot();
    for (int i = filled; i < order.length; i++) {
      PlaceVariable later = order[i];
      if (value != roster.nobody
          && later.has(value)
          && !roster.personAllows(value, later.place.slot())) {
        ruleOut(later, value, false);
      }
      if (later.place.slot() == slot && !roster.model.crewRules(slot).isEmpty()) {
        for (int other : later.place.domain()) {
          if (later.has(other) && !roster.crewAllows(slot, other)) {
            ruleOut(later, other, true);
          }
        }
      }
      if (later.size() == 0) {
        blameRemovals(later, current.conflicts);
        return false;
      }
    }
    return true;
  }

  private void ruleOut(PlaceVariable variable, int value, boolean byCrew) {
    variable.ruleOut(value, filled - 1, byCrew);
    trail.add(new Removal(variable, value));
  }

  private void blameRemovals(PlaceVariable variable, BitSet conflicts) {
    int lastByCrew = variable.lastRemovalByCrew();
    for (int level = 0; level < filled; level++) {
      Place place = order[level].place;
      if (variable.removedByPersonSince(roster.value(place), level)
          || (level <= lastByCrew && place.slot() == variable.place.slot())) {
        conflicts.set(level);
      }
    }
  }

  private void undoTo(int level) {
    while (filled > level) {
      roster.clear(order[--filled].place);
      while (trail.size() > trailAt[filled]) {
        Removal removal = trail.remove(trail.size() - 1);
        removal.variable().admit(removal.value());
      }
    }
  }
}
