package org.wardline.replay.span;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * Compares one of a plan's lists of moved shifts with the plans that it was taken from. It leaves
 * out people who have joined or changed wards in between, and plans between which the shifts were
 * changed.
 */
final class LoadComparison {
  record Account(
      String ward, String person, String shift, boolean weekend, @Nullable LocalDate day) {}

  private final AuditedPlans plans;
  private final SettledWeek plan;

  /** What the plan says, less what it should say. */
  private final Map<Account, Integer> errors = new LinkedHashMap<>();

  private final Map<String, SettledWeek> sources = new HashMap<>();
  private boolean decidable = true;

  LoadComparison(AuditedPlans plans, SettledWeek plan, Function<EvenLoad, List<MovedShifts>> list) {
    this.plans = plans;
    this.plan = plan;
    for (WardWeek ward : plan.wards()) {
      load(ward).ifPresent(load -> list.apply(load).forEach(it -> add(ward, it, 1)));
    }
  }

  /** The list must include this, for each of the run's wards that has a tolerance. */
  void expect(String run, BiFunction<SettledWeek, WardWeek, Stream<MovedShifts>> due) {
    Optional<SettledWeek> found = plans.find(run);
    decidable &= found.isPresent();
    found.ifPresent(
        source -> {
          sources.put(run, source);
          source.wards().stream()
              .filter(ward -> load(ward).isPresent())
              .forEach(ward -> due.apply(source, ward).forEach(it -> add(ward, it, -1)));
        });
  }

  /** Empty also if a plan that the list was taken from cannot be read. */
  Optional<Account> firstWrong() {
    return errors.entrySet().stream()
        .filter(error -> error.getValue() != 0 && decidable && isComparable(error.getKey()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void add(WardWeek ward, MovedShifts moved, int sign) {
    errors.merge(
        new Account(
            ward.name(), moved.getPerson(), moved.getShift(), moved.getWeekend(), moved.getDay()),
        sign * moved.getCount(),
        Integer::sum);
  }

  private boolean isComparable(Account account) {
    Optional<List<Object>> now = situation(plan, account);
    return now.isPresent()
        && sources.values().stream().allMatch(it -> situation(it, account).equals(now));
  }

  /** Empty unless the plan has the person in that ward, and the ward has a tolerance. */
  private static Optional<List<Object>> situation(SettledWeek any, Account account) {
    return any.ward(account.ward()).filter(ward -> load(ward).isPresent()).stream()
        .flatMap(ward -> ward.ward().getStaff().stream())
        .filter(it -> it.getId().equals(account.person()))
        .findAny()
        .map(it -> List.of(it.getName(), any.hospital().getCalendar().getShifts()));
  }

  private static Optional<EvenLoad> load(WardWeek ward) {
    return Optional.ofNullable(ward.ward().getEvenLoad());
  }
}
