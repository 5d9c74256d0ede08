package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Penalty;

/**
 * Every week's work that keeps one person's hard rules, with the points that it loses to their
 * weighted rules. The schedules are listed one by one, and stored as the paths of a graph in which
 * equal endings are shared.
 *
 * <p>The listing stops at the first day that breaches a rule. That loses no legal schedule, since
 * staying at home for the rest of the week breaches nothing.
 */
final class Schedules {
  private static final int MOST_SHIFTS = 10;
  private static final int MOST_TRIED = 20_000_000;
  private static final int END = 0;

  /** One day's shifts, as bits, and where they lead. */
  private record Arc(int day, int shifts, long penalty, int target) {}

  /** The ways to end the week, all of which lose at least the penalty. */
  private record Endings(int node, long penalty) {}

  private final int shifts;
  private final int[] firstArc;
  private final int[] choiceOfArc;
  private final int[] targetOfArc;
  private final double[] penaltyOfArc;
  private final long leastPenalty;
  private final double[] costOfChoice;
  private final double[] costToEnd;

  Schedules(List<Constraint> rules, int days, int shifts) {
    if (shifts > MOST_SHIFTS) {
      throw new IllegalArgumentException(
          "The bound takes at most " + MOST_SHIFTS + " types of shift, not " + shifts + ".");
    }
    this.shifts = shifts;
    Listing listing = new Listing(rules, days, shifts);
    Endings all = listing.from(0);
    if (all == null) {
      throw new IllegalArgumentException("Somebody's rules allow no schedule at all.");
    }
    leastPenalty = all.penalty();
    List<Arc> arcs = new ArrayList<>();
    firstArc = new int[listing.nodes.size() + 1];
    for (int node = 0; node < listing.nodes.size(); node++) {
      arcs.addAll(listing.nodes.get(node));
      firstArc[node + 1] = arcs.size();
    }
    choiceOfArc = arcs.stream().mapToInt(arc -> arc.day() << shifts | arc.shifts()).toArray();
    targetOfArc = arcs.stream().mapToInt(Arc::target).toArray();
    penaltyOfArc = arcs.stream().mapToDouble(Arc::penalty).toArray();
    costOfChoice = new double[days << shifts];
    costToEnd = new double[listing.nodes.size()];
  }

  /** Marks the slots of the cheapest schedule, and returns its cost. A slot may cost infinity. */
  double cheapest(double[] costOfSlot, double pointPrice, boolean[] works) {
    for (int choice = 0; choice < costOfChoice.length; choice++) {
      int worked = choice & ((1 << shifts) - 1);
      if (worked != 0) {
        int slot = (choice >> shifts) * shifts + Integer.numberOfTrailingZeros(worked);
        costOfChoice[choice] = costOfChoice[choice & (choice - 1)] + costOfSlot[slot];
      }
    }
    int start = costToEnd.length - 1;
    for (int node = END + 1; node <= start; node++) {
      double least = Double.POSITIVE_INFINITY;
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        double cost = costVia(arc, pointPrice);
        least = cost < least ? cost : least;
      }
      costToEnd[node] = least;
    }
    for (int node = start, slot = 0; node != END; ) {
      int arc = firstArc[node];
      while (costVia(arc, pointPrice) > costToEnd[node]) {
        arc++;
      }
      for (int shift = 0; shift < shifts; shift++) {
        works[slot++] = (choiceOfArc[arc] >> shift & 1) != 0;
      }
      node = targetOfArc[arc];
    }
    return costToEnd[start] + pointPrice * leastPenalty;
  }

  /** The points that the schedule which {@code works} marks loses to weighted rules. */
  double penalty(boolean[] works) {
    double penalty = leastPenalty;
    for (int node = costToEnd.length - 1, day = 0; node != END; day++) {
      int choice = day << shifts;
      for (int shift = 0; shift < shifts; shift++) {
        choice |= works[day * shifts + shift] ? 1 << shift : 0;
      }
      int arc = firstArc[node];
      while (choiceOfArc[arc] != choice) {
        arc++;
      }
      penalty += penaltyOfArc[arc];
      node = targetOfArc[arc];
    }
    return penalty;
  }

  private double costVia(int arc, double pointPrice) {
    return costOfChoice[choiceOfArc[arc]]
        + pointPrice * penaltyOfArc[arc]
        + costToEnd[targetOfArc[arc]];
  }

  /** Numbers each node after those that it leads to, so the start comes last. */
  private static final class Listing {
    private final List<Constraint> ceilings;
    private final List<Constraint> others;
    private final int shifts;
    private final long[] schedule;
    private final List<List<Arc>> nodes = new ArrayList<>(List.of(List.of()));
    private final Map<List<Arc>, Integer> numbers = new HashMap<>();
    private int tried;

    Listing(List<Constraint> rules, int days, int shifts) {
      ceilings = rules.stream().filter(rule -> rule.penalty().equals(Penalty.BREACH)).toList();
      others = rules.stream().filter(rule -> !ceilings.contains(rule)).toList();
      this.shifts = shifts;
      schedule = new long[days];
    }

    /** Null if the days so far have no legal ending. */
    @Nullable Endings from(int day) {
      if (day == schedule.length) {
        return evaluateWholeWeek();
      }
      List<Arc> arcs = new ArrayList<>();
      for (int worked = 0; worked < 1 << shifts; worked++) {
        schedule[day] = worked;
        Endings rest = breaches() ? null : from(day + 1);
        if (rest != null) {
          arcs.add(new Arc(day, worked, rest.penalty(), rest.node()));
        }
      }
      schedule[day] = 0;
      if (arcs.isEmpty()) {
        return null;
      }
      long least = arcs.stream().mapToLong(Arc::penalty).min().orElseThrow();
      arcs.replaceAll(arc -> new Arc(day, arc.shifts(), arc.penalty() - least, arc.target()));
      if (numbers.putIfAbsent(arcs, nodes.size()) == null) {
        nodes.add(arcs);
      }
      return new Endings(numbers.getOrDefault(arcs, END), least);
    }

    private boolean breaches() {
      if (++tried > MOST_TRIED) {
        throw new IllegalArgumentException(
            "Somebody has too many legal schedules to list. Give them a max_shifts.");
      }
      for (Constraint ceiling : ceilings) {
        if (ceiling.rule().units(schedule) > 0) {
          return true;
        }
      }
      return false;
    }

    private @Nullable Endings evaluateWholeWeek() {
      long penalty = 0;
      for (Constraint other : others) {
        long units = other.rule().units(schedule);
        if (units > 0 && other.penalty().isHard()) {
          return null;
        }
        penalty += units * other.penalty().weight();
      }
      return new Endings(END, penalty);
    }
  }
}
