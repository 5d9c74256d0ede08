package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One person's shifts through all the plans that have them. */
final class Timeline {
  private static final Comparator<TimedShift> BY_TIME =
      Comparator.comparing((TimedShift it) -> it.slot().start())
          .thenComparing(it -> it.slot().end());

  /** A ceiling, and the unbroken series of plans that all hold the person to it. */
  private record Binding(CeilingScope scope, double limit, List<PlannedPerson> plans) {}

  private final List<PlannedPerson> plans = new ArrayList<>();

  /** In order of date. */
  void add(PlannedPerson next) {
    plans.add(next);
  }

  PlannedPerson latest() {
    return plans.get(plans.size() - 1);
  }

  /** The days before {@code firstDay} come from the history of the plan that stands on it. */
  List<JoinBreach> breaches(LocalDate firstDay, CopiedPast copied) {
    List<JoinBreach> breaches = new ArrayList<>();
    List<TimedShift> worked = new ArrayList<>();
    List<Binding> bindings = bindings();
    for (PlannedPerson plan : plans) {
      if (plan.stretch().firstDay().equals(firstDay)) {
        plan.history().forEach(worked::add);
      } else {
        Set<LocalDate> stated = plan.statedDays(copied);
        worked.removeIf(it -> stated.contains(it.day()));
        if (!stated.isEmpty()) {
          plan.history().filter(it -> stated.contains(it.day())).forEach(worked::add);
        }
      }
      plan.shifts().forEach(worked::add);
      worked.sort(BY_TIME);
      for (Binding binding : bindings) {
        if (binding.plans().indexOf(plan) > 0) {
          breaches.addAll(breaches(plan, binding, worked));
        }
      }
    }
    return breaches;
  }

  /** Each ceiling at each limit that some plan gives it, wherever that holds across a join. */
  private List<Binding> bindings() {
    Map<CeilingScope, Set<Double>> limits = new LinkedHashMap<>();
    plans.forEach(
        plan ->
            plan.limits()
                .forEach(
                    (scope, limit) ->
                        limits.computeIfAbsent(scope, unseen -> new TreeSet<>()).add(limit)));
    List<Binding> bindings = new ArrayList<>();
    limits.forEach(
        (scope, values) -> values.forEach(limit -> bindings.addAll(bindings(scope, limit))));
    return bindings;
  }

  private List<Binding> bindings(CeilingScope scope, double limit) {
    List<Binding> bindings = new ArrayList<>();
    int from = 0;
    for (int until = 0; until <= plans.size(); until++) {
      if (until == plans.size() || !plans.get(until).isHeldTo(scope, limit)) {
        if (until - from > 1) {
          bindings.add(new Binding(scope, limit, plans.subList(from, until)));
        }
        from = until + 1;
      }
    }
    return bindings;
  }

  private List<JoinBreach> breaches(PlannedPerson plan, Binding binding, List<TimedShift> worked) {
    List<TimedShift> bound =
        binding.plans().get(0).equals(plans.get(0))
            ? worked
            : worked.stream().filter(it -> binding.plans().contains(it.source())).toList();
    List<JoinBreach> breaches = new ArrayList<>();
    int first = firstFrom(plan.stretch().firstDay(), bound, bound.size());
    for (int index = first; index < bound.size(); index++) {
      for (Optional<LocalDate> since : countedSince(bound.get(index).day(), binding)) {
        int from = since.isPresent() ? firstFrom(since.get(), bound, index) : 0;
        LookBack look =
            new LookBack(
                bound.get(index), bound.subList(from, index), binding.scope(), binding.limit());
        List<TimedShift> shifts = binding.scope().kind().brokenBy(look);
        if (shifts.stream().anyMatch(it -> !it.source().equals(plan))) {
          JoinBreach breach =
              new JoinBreach(
                  binding.scope().kind(),
                  binding.limit(),
                  shifts,
                  since.orElse(shifts.get(0).day()));
          if (isLoosest(binding, breach) && !plan.hasFrozen(shifts) && !isOverridden(breach)) {
            breaches.add(breach);
          }
        }
      }
    }
    return breaches;
  }

  /** Where the shifts from a day on begin, among the first {@code size}. */
  private static int firstFrom(LocalDate day, List<TimedShift> shifts, int size) {
    int first = size;
    while (first > 0 && !shifts.get(first - 1).day().isBefore(day)) {
      first--;
    }
    return first;
  }

  /**
   * The first day of each week or month that counts this day. Other rules look back without end.
   */
  private static List<Optional<LocalDate>> countedSince(LocalDate day, Binding binding) {
    CeilingKind kind = binding.scope().kind();
    if (!kind.isWeekly()) {
      return List.of(kind.isMonthly() ? Optional.of(day.withDayOfMonth(1)) : Optional.empty());
    }
    List<Optional<LocalDate>> weeks = new ArrayList<>();
    for (PlannedPerson plan : binding.plans()) {
      LocalDate week = plan.stretch().calendar().firstDay();
      if (!day.isBefore(week) && day.isBefore(week.plusWeeks(1))) {
        weeks.add(Optional.of(week));
      }
    }
    return weeks;
  }

  /** A limit that only a plan elsewhere has would tell the same breach a second time. */
  private static boolean isLoosest(Binding binding, JoinBreach breach) {
    List<PlannedPerson> series = binding.plans();
    IntSummaryStatistics sides =
        breach.shifts().stream().mapToInt(it -> series.indexOf(it.source())).summaryStatistics();
    Stream<PlannedPerson> ofItsWeek =
        series.stream()
            .filter(
                it ->
                    breach.kind().isWeekly()
                        && it.stretch().calendar().firstDay().equals(breach.since()));
    return Stream.concat(series.subList(sides.getMin(), sides.getMax() + 1).stream(), ofItsWeek)
        .anyMatch(it -> Objects.equals(it.limits().get(binding.scope()), binding.limit()));
  }

  private boolean isOverridden(JoinBreach breach) {
    return plans.stream().flatMap(it -> it.overrides(breach.kind())).anyMatch(breach::isNamedBy);
  }
}
