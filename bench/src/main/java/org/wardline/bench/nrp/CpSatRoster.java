package org.wardline.bench.nrp;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wardline.rostering.benchmark.Instance;
import org.wardline.rostering.benchmark.Instance.Cover;
import org.wardline.rostering.benchmark.Instance.Employee;
import org.wardline.rostering.benchmark.Instance.Request;

/**
 * An instance as one CP-SAT model: a Boolean for each possible assignment and each working day,
 * clauses for runs, cliques for successions, and slack variables for cover.
 */
final class CpSatRoster {
  private static final int FULL_PORTFOLIO = 8;

  static {
    Loader.loadNativeLibraries();
  }

  /** The schedules are in the form that the engine's model evaluates. */
  record Result(List<long[]> schedules, long penalty, long bound) {}

  private final Instance instance;
  private final CpModel model = new CpModel();
  private final LinearExprBuilder penalty = LinearExpr.newBuilder();

  /** By person, day and shift. */
  private final Literal[][][] works;

  CpSatRoster(Instance instance) {
    this.instance = instance;
    works = new Literal[instance.staff().size()][instance.days()][instance.shifts().size()];
    for (int person = 0; person < works.length; person++) {
      Employee employee = instance.staff().get(person);
      Literal[] working = addAssignments(employee, works[person]);
      addSuccessions(works[person]);
      addRuns(employee, working);
      addTotals(employee, works[person]);
      addWeekends(employee, working);
    }
    for (Request on : instance.onRequests()) {
      penalty.addTerm(works[on.employee()][on.day()][on.shift()].not(), on.weight());
    }
    for (Request off : instance.offRequests()) {
      penalty.addTerm(works[off.employee()][off.day()][off.shift()], off.weight());
    }
    instance.cover().forEach(this::addCover);
    model.minimize(penalty);
  }

  /** Empty if it found no roster in the time. */
  Optional<Result> solve(double seconds, int workers) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(workers);
    if (workers < FULL_PORTFOLIO) {
      // A small default portfolio leaves the clauses out of its relaxation, and finds no useful
      // bound.
      solver.getParameters().addSubsolvers("max_lp");
    }
    CpSolverStatus status = solver.solve(model);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return Optional.empty();
    }
    List<long[]> schedules = new ArrayList<>();
    for (Literal[][] days : works) {
      long[] schedule = new long[days.length];
      for (int day = 0; day < schedule.length; day++) {
        for (int shift = 0; shift < days[day].length; shift++) {
          schedule[day] |= solver.booleanValue(days[day][shift]) ? 1L << shift : 0;
        }
      }
      schedules.add(schedule);
    }
    return Optional.of(
        new Result(
            schedules,
            Math.round(solver.objectiveValue()),
            Math.round(solver.bestObjectiveBound())));
  }

  private Literal[] addAssignments(Employee employee, Literal[][] days) {
    Literal[] working = new Literal[days.length];
    for (int day = 0; day < days.length; day++) {
      for (int shift = 0; shift < days[day].length; shift++) {
        boolean possible =
            !employee.daysOff().contains(day) && employee.maxOfShift().get(shift) > 0;
        days[day][shift] = possible ? model.newBoolVar("") : model.falseLiteral();
      }
      working[day] = model.newBoolVar("");
      List<Literal> options = new ArrayList<>(List.of(days[day]));
      options.add(working[day].not());
      model.addExactlyOne(options);
    }
    return working;
  }

  /** Shifts that forbid the same followers form one clique with those followers. */
  private void addSuccessions(Literal[][] days) {
    Map<Set<Integer>, List<Integer>> firstsBySeconds = new LinkedHashMap<>();
    for (int shift = 0; shift < instance.shifts().size(); shift++) {
      Set<Integer> seconds = instance.shifts().get(shift).notBefore();
      if (!seconds.isEmpty()) {
        firstsBySeconds.put(seconds, forbidding(seconds));
      }
    }
    for (int day = 1; day < days.length; day++) {
      Literal[] yesterday = days[day - 1];
      Literal[] today = days[day];
      firstsBySeconds.forEach(
          (seconds, firsts) -> {
            List<Literal> clique = new ArrayList<>();
            firsts.forEach(shift -> clique.add(yesterday[shift]));
            seconds.forEach(shift -> clique.add(today[shift]));
            model.addAtMostOne(clique);
          });
    }
  }

  private List<Integer> forbidding(Set<Integer> seconds) {
    return IntStream.range(0, instance.shifts().size())
        .filter(shift -> instance.shifts().get(shift).notBefore().containsAll(seconds))
        .boxed()
        .toList();
  }

  private void addRuns(Employee employee, Literal[] working) {
    Literal[] off = Arrays.stream(working).map(Literal::not).toArray(Literal[]::new);
    for (int day = 0; day + employee.maxRun() < off.length; day++) {
      model.addBoolOr(Arrays.copyOfRange(off, day, day + employee.maxRun() + 1));
    }
    addShortestRun(working, employee.minRun());
    addShortestRun(off, employee.minDaysOff());
  }

  /** A run that starts after the first day goes on for so long, or to the end of the horizon. */
  private void addShortestRun(Literal[] in, int length) {
    for (int start = 1; start < in.length; start++) {
      for (int day = start + 1; day < Math.min(in.length, start + length); day++) {
        model.addBoolOr(new Literal[] {in[start - 1], in[start].not(), in[day]});
      }
    }
  }

  private void addTotals(Employee employee, Literal[][] days) {
    LinearExprBuilder minutes = LinearExpr.newBuilder();
    for (int shift = 0; shift < instance.shifts().size(); shift++) {
      LinearExprBuilder count = LinearExpr.newBuilder();
      for (Literal[] day : days) {
        count.add(day[shift]);
        minutes.addTerm(day[shift], instance.shifts().get(shift).minutes());
      }
      model.addLessOrEqual(count, employee.maxOfShift().get(shift));
    }
    model.addLinearConstraint(minutes, employee.minMinutes(), employee.maxMinutes());
  }

  private void addWeekends(Employee employee, Literal[] working) {
    LinearExprBuilder weekends = LinearExpr.newBuilder();
    for (int monday = 0; monday < working.length; monday += 7) {
      Literal worked = model.newBoolVar("");
      IntStream.range(monday, Math.min(monday + 7, working.length))
          .filter(Instance::isWeekend)
          .forEach(day -> model.addImplication(working[day], worked));
      weekends.add(worked);
    }
    model.addLessOrEqual(weekends, employee.maxWeekends());
  }

  private void addCover(Cover cover) {
    IntVar under = model.newIntVar(0, cover.people(), "");
    IntVar over = model.newIntVar(0, Math.max(0, works.length - cover.people()), "");
    LinearExprBuilder people = LinearExpr.newBuilder().add(under).addTerm(over, -1);
    for (Literal[][] days : works) {
      people.add(days[cover.day()][cover.shift()]);
    }
    model.addEquality(people, cover.people());
    penalty.addTerm(under, cover.underWeight()).addTerm(over, cover.overWeight());
  }
}
