package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    for (int index = 0; index < plans.size(); index++) {
      PlannedPerson plan = plans.get(index);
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
      for (Binding binding : bindings(index)) {
        breaches.addAll(breaches(plan, binding, worked));
      }
    }
    return breaches;
  }

  /** Each ceiling of one plan, at its own limit and at every looser one that another plan has. */
  private List<Binding> bindings(int index) {
    List<Binding> bindings = new ArrayList<>();
    for (CeilingScope scope : plans.get(index).limits().keySet()) {
      plans.stream()
          .flatMap(it -> Stream.ofNullable(it.limits().get(scope)))
          .distinct()
          .filter(limit -> plans.get(index).isHeldTo(scope, limit))
          .forEach(limit -> bindings.add(binding(index, scope, limit)));
    }
    return bindings;
  }

  private Binding binding(int index, CeilingScope scope, double limit) {
    int from = index;
    while (from > 0 && plans.get(from - 1).isHeldTo(scope, limit)) {
      from--;
    }
    int until = index + 1;
    while (until < plans.size() && plans.get(until).isHeldTo(scope, limit)) {
      until++;
    }
    return new Binding(scope, limit, plans.subList(from, until));
  }

  private List<JoinBreach> breaches(PlannedPerson plan, Binding binding, List<TimedShift> worked) {
    List<TimedShift> bound =
        worked.stream().filter(it -> binding.plans().contains(it.source())).toList();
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
    return binding.plans().stream()
        .map(it -> it.stretch().calendar().firstDay())
        .filter(week -> !day.isBefore(week) && day.isBefore(week.plusWeeks(1)))
        .distinct()
        .map(Optional::of)
        .toList();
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
