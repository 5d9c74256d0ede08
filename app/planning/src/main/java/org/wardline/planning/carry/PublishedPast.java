package org.wardline.planning.carry;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/**
 * The days before a run. Every plan holds a copy of its own past, so one plan is all that must be
 * read, with those that were published for earlier days since its copy was made.
 *
 * @param holder the plan whose copy is used
 * @param oldestDay the first day that the run needs to know of
 * @param outdated the days on which that copy is missing or no longer holds
 * @param current the plans that stand on those days
 * @param counted the plans that the holder's balances took for those days
 * @param weeksGone the first days of the periods in the copy that no longer have a plan
 */
record PublishedPast(
    SettledWeek holder,
    LocalDate oldestDay,
    Set<LocalDate> outdated,
    List<StandingPlan> current,
    List<StandingPlan> counted,
    Set<LocalDate> weeksGone) {

  static PublishedPast before(WeekInput input, Publication holder, Neighbours neighbours) {
    HospitalCalendar calendar = neighbours.calendar();
    PublishedPlans plans = neighbours.plans();
    HospitalCalendar known = plans.updatedPast().knownTo(holder, calendar);
    SettledWeek plan = plans.updatedPast().appliedTo(plans.read(holder));
    // An expired plan can be neither added to the copy nor taken out of it.
    Predicate<LocalDate> canBeCorrected =
        day ->
            !known.standingOn(day).equals(calendar.standingOn(day))
                && Stream.of(known, calendar)
                    .flatMap(it -> it.standingOn(day).stream())
                    .noneMatch(plans::isExpired);
    LocalDate oldestDay = RuleReach.oldestDay(input.wards(), input.period());
    LocalDate copiedFrom =
        RuleReach.oldestDay(plan.wards().stream().map(WardWeek::ward).toList(), plan.week());
    LocalDate from = oldestDay.isBefore(holder.week()) ? oldestDay : holder.week();
    List<LocalDate> days = from.datesUntil(input.firstDay()).toList();
    List<LocalDate> outdated =
        days.stream()
            .filter(
                day ->
                    day.isBefore(copiedFrom)
                        || !day.isBefore(holder.week())
                        || canBeCorrected.test(day))
            .toList();
    List<LocalDate> counted =
        keepsBalances(input)
            ? outdated.stream().filter(holder.week()::isAfter).toList()
            : List.of();
    Set<LocalDate> weeksGone = firstDays(known, days);
    weeksGone.removeAll(firstDays(calendar, days));
    return new PublishedPast(
        plan,
        oldestDay,
        Set.copyOf(outdated),
        neighbours.read(calendar, outdated),
        neighbours.read(known, counted),
        weeksGone);
  }

  private static boolean keepsBalances(WeekInput input) {
    return input.wards().stream()
        .anyMatch(
            ward ->
                ward.getEvenLoad() != null
                    || ward.getStaff().stream()
                        .anyMatch(person -> person.getTargetMinutes() != null));
  }

  private static Set<LocalDate> firstDays(HospitalCalendar calendar, List<LocalDate> days) {
    return calendar.standingOn(days).keySet().stream()
        .map(Publication::week)
        .collect(toCollection(HashSet::new));
  }

  /** A copy of some records about the past, with the outdated days put right. */
  <T> Stream<T> corrected(List<T> copy, List<T> onOutdatedDays, Function<T, LocalDate> dayOf) {
    return Stream.concat(
            copy.stream().filter(it -> !outdated.contains(dayOf.apply(it))),
            onOutdatedDays.stream())
        .filter(it -> !dayOf.apply(it).isBefore(oldestDay));
  }

  /**
   * The first day of the unbroken stretch of known days that ends at the run.
   *
   * @param stated from when the ward's own table, and the holder's copy, are complete
   */
  LocalDate knownFrom(LocalDate stated, LocalDate copied) {
    Set<LocalDate> planned = current.stream().flatMap(it -> it.days().stream()).collect(toSet());
    Predicate<LocalDate> isKnown =
        day ->
            outdated.contains(day)
                ? planned.contains(day)
                : !day.isBefore(copied) && day.isBefore(holder.settlement().getWeek());
    LocalDate from = stated;
    while (from.isAfter(oldestDay) && isKnown.test(from.minusDays(1))) {
      from = from.minusDays(1);
    }
    return from;
  }
}
