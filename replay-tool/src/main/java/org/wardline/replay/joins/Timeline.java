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
import org.wardline.events.CountingPeriod;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;

/** One person's shifts through all the plans that have them. */
final class Timeline {

  /** A ceiling, and the unbroken series of plans that all hold the person to it. */
  private record Binding(
      CeilingScope scope, double limit, List<PlannedPerson> plans, List<SpanOfDates> weeks) {
    Binding(CeilingScope scope, double limit, List<PlannedPerson> plans) {
      this(
          scope,
          limit,
          plans,
          scope.isWeekly()
              ? plans.stream().flatMap(it -> it.stretch().weeks().stream()).distinct().toList()
              : List.of());
    }
  }

  private final List<PlannedPerson> plans = new ArrayList<>();

  /** In order of date. */
  void add(PlannedPerson next) {
    plans.add(next);
  }

  Optional<PlannedPerson> latest() {
    return plans.isEmpty() ? Optional.empty() : Optional.of(plans.get(plans.size() - 1));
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
      worked.sort(Comparator.comparing(TimedShift::slot, AuditSlot.BY_TIME));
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
    int first = firstFrom(plan.stretch().firstDay(), bound);
    for (Optional<SpanOfDates> span : spans(plan, binding)) {
      for (int index = first; index < bound.size(); index++) {
        if (span.isPresent() && !span.get().contains(bound.get(index).day())) {
          continue;
        }
        List<TimedShift> before = bound.subList(0, index);
        LookBack look =
            new LookBack(
                bound.get(index),
                span.map(it -> reachingInto(it, before, binding)).orElse(before),
                binding.scope(),
                binding.limit(),
                span);
        List<TimedShift> shifts = binding.scope().kind().brokenBy(look);
        if (shifts.stream().anyMatch(it -> !it.source().equals(plan))) {
          JoinBreach breach =
              new JoinBreach(
                  binding.scope(),
                  binding.limit(),
                  shifts,
                  span.map(SpanOfDates::from).orElse(shifts.get(0).day()));
          if (isLoosest(binding, breach) && !plan.hasFrozen(shifts) && !isOverridden(breach)) {
            breaches.add(breach);
          }
        }
      }
    }
    return breaches;
  }

  /**
   * A shift counts on the date on which it starts, but a night takes rest from the next day too.
   */
  private static List<TimedShift> reachingInto(
      SpanOfDates span, List<TimedShift> shifts, Binding binding) {
    int first = firstFrom(span.from(), shifts);
    if (first > 0 && binding.scope().kind() == CeilingKind.MIN_WEEKLY_REST_HOURS) {
      TimedShift eve = shifts.get(first - 1);
      if (eve.slot().end().isAfter(eve.source().stretch().calendar().startOf(span.from()))) {
        first--;
      }
    }
    return shifts.subList(first, shifts.size());
  }

  /** Where the shifts from a day on begin. */
  private static int firstFrom(LocalDate day, List<TimedShift> shifts) {
    int first = shifts.size();
    while (first > 0 && !shifts.get(first - 1).day().isBefore(day)) {
      first--;
    }
    return first;
  }

  /**
   * The weeks of all the plans, or the counting periods of this one. Other rules have one empty
   * span, and look back without end.
   */
  private static List<Optional<SpanOfDates>> spans(PlannedPerson plan, Binding binding) {
    if (!binding.scope().kind().hasSpans()) {
      return List.of(Optional.empty());
    }
    CountingPeriod period = binding.scope().period();
    List<SpanOfDates> spans = period == null ? binding.weeks() : plan.stretch().spans(period);
    return spans.stream().map(Optional::of).toList();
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
                    breach.scope().isWeekly()
                        && it.stretch().weeks().contains(SpanOfDates.weekFrom(breach.since())));
    return Stream.concat(series.subList(sides.getMin(), sides.getMax() + 1).stream(), ofItsWeek)
        .anyMatch(it -> Objects.equals(it.limits().get(binding.scope()), binding.limit()));
  }

  private boolean isOverridden(JoinBreach breach) {
    return plans.stream().flatMap(it -> it.overrides(breach.kind())).anyMatch(breach::isNamedBy);
  }
}
