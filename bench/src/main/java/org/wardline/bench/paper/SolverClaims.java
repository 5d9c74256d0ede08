package org.wardline.bench.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.wardline.events.GiraSettings;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.rostering.gira.Gira;
import org.wardline.rostering.gira.Restarts;
import org.wardline.rostering.gira.SearchOutcome;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.ward.roster.WardProblem;

/** GIRA beside plain FC-CBJ, on wards made harder as in the paper: by conflicts between shifts. */
final class SolverClaims {
  private static final long MOST_CHECKS = 500_000;
  private static final int SAMPLES_PER_WARD = 5;

  /** Of the 189 pairs of shifts on different days. */
  private static final int MOST_CONFLICTS = 180;

  /** Nobody may work both slots, of which the first is on an earlier day. */
  private record Conflict(int firstDay, long first, int secondDay, long second)
      implements DayByDayRule {
    @Override
    public int start() {
      return 0;
    }

    @Override
    public int next(int workedFirst, int day, long shifts) {
      return day == firstDay && (shifts & first) != 0 ? 1 : workedFirst;
    }

    @Override
    public int unitsOn(int workedFirst, int day, long shifts) {
      return day == secondDay && (shifts & second) != 0 ? workedFirst : 0;
    }
  }

  private SolverClaims() {}

  static void print(WeekInput week) {
    List<Model> wards =
        week.wards().stream().map(ward -> WardProblem.of(week.hospital(), ward).model()).toList();
    System.out.printf("Constraint checks to keep every hard rule, up to %d%n", MOST_CHECKS);
    for (int conflicts = 0; conflicts <= MOST_CONFLICTS; conflicts += 30) {
      List<Model> problems = new ArrayList<>();
      Random random = new Random(conflicts);
      for (int sample = 0; sample < SAMPLES_PER_WARD; sample++) {
        for (Model ward : wards) {
          problems.add(withConflicts(ward, conflicts, random));
        }
      }
      System.out.printf("  %d conflicts, %d problems%n", conflicts, problems.size());
      printEffort("FC-CBJ", Restarts.NEVER, problems);
      printEffort("GIRA", Restarts.USUAL, problems);
    }
    System.out.println("Own best rosters");
    week.wards().forEach(ward -> printOwnBests(week, ward));
  }

  private static void printEffort(String name, Restarts restarts, List<Model> problems) {
    long[] checks = new long[problems.size()];
    int decided = 0;
    for (int i = 0; i < checks.length; i++) {
      Gira gira = new Gira(problems.get(i), restarts);
      decided += gira.solve(Long.MIN_VALUE, MOST_CHECKS, i) == SearchOutcome.UNDECIDED ? 0 : 1;
      checks[i] = gira.checks();
    }
    Arrays.sort(checks);
    System.out.printf(
        Locale.ROOT,
        "    %-7s decided %2d, mean %,8.0f, median %,8d%n",
        name,
        decided,
        Arrays.stream(checks).average().orElse(0),
        checks[checks.length / 2]);
  }

  private static void printOwnBests(WeekInput week, Ward ward) {
    Restarts usual = Restarts.USUAL;
    GiraSettings settings = new GiraSettings((int) usual.cutoff(), usual.tries(), usual.factor());
    System.out.printf(
        "  %s%n    standard %s%n    gira     %s%n",
        ward.getName(),
        ownBest(week, ward),
        ownBest(week, Ward.newBuilder(ward).setGira(settings).build()));
  }

  private static Evaluation ownBest(WeekInput week, Ward ward) {
    return WardProblem.of(week.hospital(), ward).ownBest(1, 1).evaluation();
  }

  private static Model withConflicts(Model ward, int count, Random random) {
    List<Conflict> conflicts = new ArrayList<>();
    while (conflicts.size() < count) {
      Conflict conflict =
          new Conflict(
              random.nextInt(ward.days()),
              1L << random.nextInt(ward.shifts()),
              random.nextInt(ward.days()),
              1L << random.nextInt(ward.shifts()));
      if (conflict.firstDay < conflict.secondDay && !conflicts.contains(conflict)) {
        conflicts.add(conflict);
      }
    }
    Model.Builder harder = new Model.Builder(ward.people(), ward.days(), ward.shifts());
    for (int slot = 0; slot < ward.slots(); slot++) {
      for (var post : ward.posts(slot)) {
        harder.add(slot, post);
      }
      for (var rule : ward.crewRules(slot)) {
        harder.add(slot, rule);
      }
    }
    for (int person = 0; person < ward.people(); person++) {
      for (int slot = 0; slot < ward.slots(); slot++) {
        harder.allow(person, slot, ward.tasks(person, slot));
      }
      for (Constraint constraint : ward.constraints(person)) {
        if (constraint.penalty().isHard()) {
          harder.add(person, constraint);
        }
      }
      for (Conflict conflict : conflicts) {
        harder.add(person, new Constraint("conflict", conflict, Penalty.BREACH));
      }
    }
    return harder.build();
  }
}
