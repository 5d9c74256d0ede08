package org.wardline.bench.peers.cpsat;

import static org.wardline.bench.peers.cpsat.HintedModel.sum;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.bench.peers.Nurse;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinGap;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.ShiftsWorked;

/** One person's part of the model: a Boolean for each slot that they may work, and their rules. */
final class PersonModel {
  private final HintedModel model;
  private final Losses losses;
  private final Nurse nurse;
  private final Model ward;
  private final List<Slot> slots;
  private final SortedMap<Integer, BoolVar> shifts = new TreeMap<>();
  private final Map<List<Slot>, LinearArgument> anyOf = new HashMap<>();

  PersonModel(HintedModel model, Losses losses, Nurse nurse, List<Slot> slots) {
    this.model = model;
    this.losses = losses;
    this.nurse = nurse;
    this.ward = nurse.model();
    this.slots = slots;
    for (int slot = 0; slot < ward.slots(); slot++) {
      if (ward.mayWork(nurse.person(), slot)) {
        BoolVar works = model.bool(Nurse.works(nurse.ownBest(), slot));
        shifts.put(slot, works);
        losses.earn(works, ward.points(nurse.person(), slot));
      }
    }
    addRules();
  }

  /** Empty if the person may not work the slot. */
  Stream<BoolVar> works(int slot) {
    return Stream.ofNullable(shifts.get(slot));
  }

  long week(CpSolver solver) {
    return shifts.entrySet().stream()
        .mapToLong(shift -> solver.value(shift.getValue()) << shift.getKey())
        .sum();
  }

  private void addRules() {
    for (Constraint constraint : ward.constraints(nurse.person())) {
      Penalty penalty = constraint.penalty();
      if (constraint.rule() instanceof TotalLimit limit
          && limit.counter() instanceof ShiftsWorked counted) {
        List<BoolVar> chosen = vars(among(counted.selection()).toList());
        losses.atMost(chosen, limit.max(), penalty);
        losses.atLeast(chosen, limit.min(), penalty);
      } else if (constraint.rule() instanceof MaxRun rule) {
        addMaxRun(rule, penalty);
      } else if (constraint.rule() instanceof MinGap rule) {
        addMinGap(rule, penalty);
      } else if (constraint.rule() instanceof MinRest rule
          && rule.tiring().equals(rule.following())) {
        addMinRest(rule, penalty);
      } else if (constraint.rule() instanceof DayByDayRule rule) {
        new RulePaths(model, losses, nurse, shifts).add(rule, penalty);
      } else {
        throw new IllegalArgumentException("The model has no " + constraint.label());
      }
    }
  }

  private void addMaxRun(MaxRun rule, Penalty penalty) {
    for (int last = 0; last < ward.days(); last++) {
      int first = last - rule.max();
      if (first >= -rule.runBefore()) {
        List<LinearArgument> run =
            IntStream.rangeClosed(Math.max(0, first), last)
                .mapToObj(day -> anyOf(onDay(rule.selection(), day)))
                .toList();
        losses.atMost(run, run.size() - 1, penalty);
      }
    }
  }

  private void addMinGap(MinGap rule, Penalty penalty) {
    for (int day = 0; day < ward.days(); day++) {
      LinearArgument today = anyOf(onDay(rule.selection(), day));
      List<List<Slot>> earlier = new ArrayList<>();
      for (int before = Math.max(0, day - rule.min()); before < day; before++) {
        earlier.add(onDay(rule.selection(), before));
      }
      boolean afterHistory = day + Math.min(rule.freeBefore(), rule.min()) < rule.min();
      losses.notAfter(today, afterHistory, earlier.stream().map(this::anyOf).toList(), penalty);
    }
  }

  private void addMinRest(MinRest rule, Penalty penalty) {
    List<Slot> inOrder = among(rule.following()).sorted(Comparator.comparing(Slot::start)).toList();
    for (int i = 0; i < inOrder.size(); i++) {
      Slot slot = inOrder.get(i);
      List<Slot> tooClose =
          inOrder.subList(0, i).stream().filter(it -> clash(rule, it, slot)).toList();
      boolean afterHistory = rule.units(nurse.schedule(1L << slot.index())) > 0;
      // Shifts that are all too close to this one are too close to each other: a clique.
      List<? extends LinearArgument> earlier =
          penalty.isHard() && !tooClose.isEmpty() ? List.of(sum(vars(tooClose))) : vars(tooClose);
      losses.notAfter(sum(vars(List.of(slot))), afterHistory, earlier, penalty);
    }
  }

  /** 1 if any of the slots is worked. It needs no variable where at most one of them can be. */
  private LinearArgument anyOf(List<Slot> some) {
    if (some.stream().allMatch(a -> some.stream().allMatch(b -> excludes(a, b)))) {
      return sum(vars(some));
    }
    return anyOf.computeIfAbsent(
        some,
        unused -> {
          BoolVar any = model.bool(model.hint(sum(vars(some))) > 0);
          vars(some).forEach(shift -> model.cp.addImplication(shift, any));
          model.cp.addLessOrEqual(any, sum(vars(some)));
          return any;
        });
  }

  private boolean excludes(Slot a, Slot b) {
    long[] both = nurse.schedule(1L << a.index() | 1L << b.index());
    return a.equals(b)
        || ward.constraints(nurse.person()).stream()
            .anyMatch(
                it ->
                    it.rule() instanceof MinRest rest
                        && it.penalty().isHard()
                        && rest.units(both) > 0);
  }

  private static boolean clash(MinRest rule, Slot earlier, Slot later) {
    return earlier.end().plusSeconds(rule.seconds()).isAfter(later.start());
  }

  private Stream<Slot> among(SlotSelection selection) {
    return shifts.keySet().stream()
        .filter(slot -> selection.anyOf(slot / ward.shifts(), 1L << (slot % ward.shifts())))
        .map(slots::get);
  }

  private List<Slot> onDay(SlotSelection selection, int day) {
    return among(selection).filter(slot -> slot.index() / ward.shifts() == day).toList();
  }

  private List<BoolVar> vars(List<Slot> some) {
    return some.stream().flatMap(slot -> works(slot.index())).toList();
  }
}
