package org.wardline.ward.roster;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.solver.Solver;

/**
 * Proves that floors cannot be met. Each proof is a bound on a looser problem, in which nothing
 * counts but the floors in question, so what holds there holds for every legal roster. Where a
 * small budget yields no such bound, nothing is claimed.
 */
final class GapProofs {
  private static final long WORK_PER_CHOICE = 30_000;

  /** A proof's budget counts so many people more, for the work that does not depend on people. */
  private static final int OVERHEAD_IN_PEOPLE = 10;

  private static final int NO_SLOT = -1;
  private static final Penalty FREE = Penalty.points(0);

  /**
   * What a unit of a floor costs. A post or a crew rule has its slot, and a constraint has none.
   */
  private interface FloorCost {
    int of(Object floor, int slot, Penalty penalty);
  }

  private final Model model;

  /** One budget for all proofs, so that a ward with a great many gaps still answers in time. */
  private long workLeft = 2_000_000_000L;

  GapProofs(Model model) {
    this.model = model;
  }

  /** Whether every legal roster leaves at least so many of the post's places open. */
  boolean mustMiss(int slot, Post post, int missing) {
    int[] able = people(person -> model.mayDo(person, slot, post.task()));
    return post.evaluate(able.length).uncovered() >= missing
        || costsAtLeast(
            missing,
            able,
            (floor, at, penalty) ->
                penalty.equals(Penalty.UNCOVERED) ? only(post, slot).of(floor, at, penalty) : 0);
  }

  boolean mustMiss(int slot, CrewRule rule, int missing) {
    int[] able = people(person -> model.mayWork(person, slot) && rule.weights().get(person) < 0);
    return rule.unitsAt(-able.length) >= missing || costsAtLeast(missing, able, only(rule, slot));
  }

  boolean mustMiss(int person, Constraint floor, int missing) {
    return costsAtLeast(missing, new int[] {person}, only(floor, NO_SLOT));
  }

  /** Whether no legal roster has fewer uncovered places. */
  boolean coversAllItCan(Evaluation roster) {
    return costsAtLeast(roster.uncovered(), people(all -> true), byLevel(1, 0, 0));
  }

  /**
   * Whether no legal roster that covers as much, and hires as little, is less short of people's
   * minimums.
   */
  boolean meetsAllItCan(Evaluation roster) {
    // One unit of each level outweighs all that this roster has of the levels below.
    long hire = roster.shortfall() + 1;
    long place = hire * (roster.hired() + 1);
    long cost = place * roster.uncovered() + hire * roster.hired() + roster.shortfall();
    return costsAtLeast(cost, people(all -> true), byLevel((int) place, (int) hire, 1));
  }

  // Two rows may be equal, and each is a gap of its own.
  @SuppressWarnings("ReferenceEquality")
  private static FloorCost only(Object chosen, int chosenSlot) {
    return (floor, slot, penalty) -> floor == chosen && slot == chosenSlot ? 1 : 0;
  }

  private static FloorCost byLevel(int uncovered, int hired, int shortfall) {
    return (floor, slot, penalty) ->
        switch (penalty.level()) {
          case UNCOVERED -> uncovered;
          case HIRED -> hired;
          case SHORTFALL -> shortfall;
          case BREACH, POINTS -> 0;
        };
  }

  private int[] people(IntPredicate chosen) {
    return IntStream.range(0, model.people()).filter(chosen).toArray();
  }

  private boolean costsAtLeast(long cost, int[] people, FloorCost price) {
    if (workLeft <= 0) {
      return false;
    }
    Solver solver = new Solver(looser(people, price));
    if (people.length == 0) {
      return solver.best().evaluation().score() <= -cost;
    }
    long budget =
        Math.min(workLeft, WORK_PER_CHOICE * (people.length + OVERHEAD_IN_PEOPLE) * model.slots());
    long[] spent = {0};
    solver.search(
        0,
        work -> {
          spent[0] = work;
          return work >= budget
              || proves(solver, cost)
              || solver.best().evaluation().score() > -cost;
        });
    workLeft -= spent[0];
    return proves(solver, cost);
  }

  private static boolean proves(Solver solver, long cost) {
    return solver.bestPossibleScore().orElse(Long.MAX_VALUE) <= -cost;
  }

  private Model looser(int[] people, FloorCost price) {
    Model.Builder looser = new Model.Builder(people.length, model.days(), model.shifts());
    for (int i = 0; i < people.length; i++) {
      for (int slot = 0; slot < model.slots(); slot++) {
        looser.allow(i, slot, model.tasks(people[i], slot));
      }
      for (Constraint constraint : model.constraints(people[i])) {
        Penalty penalty = repriced(constraint, NO_SLOT, constraint.penalty(), price);
        if (!penalty.equals(FREE)) {
          looser.add(i, new Constraint(constraint.label(), constraint.rule(), penalty));
        }
      }
    }
    for (int slot = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        int at = slot;
        Penalty over = post.over().isHard() ? post.over() : FREE;
        looser.add(slot, post.repriced(under -> repriced(post, at, under, price), over));
      }
      for (CrewRule rule : model.crewRules(slot)) {
        Penalty penalty = repriced(rule, slot, rule.penalty(), price);
        if (!penalty.equals(FREE)) {
          looser.add(slot, among(people, rule, slot).repriced(penalty));
        }
      }
    }
    return looser.build();
  }

  private static Penalty repriced(Object floor, int slot, Penalty penalty, FloorCost price) {
    return penalty.equals(Penalty.BREACH)
        ? penalty
        : Penalty.points(price.of(floor, slot, penalty));
  }

  /** The rule as if all who are left out, and could help to keep it, were on the slot. */
  private CrewRule among(int[] people, CrewRule rule, int slot) {
    int[] others = people(p -> model.mayWork(p, slot) && Arrays.binarySearch(people, p) < 0);
    return rule.among(
        people, Arrays.stream(others).map(p -> Math.min(0, rule.weights().get(p))).sum());
  }
}
