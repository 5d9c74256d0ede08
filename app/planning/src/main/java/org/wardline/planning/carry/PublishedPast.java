package org.wardline.planning.carry;

import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.PastShift;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/**
 * The weeks before a run. Every plan holds a copy of its own past, so one plan is all that must be
 * read, with those that were published for earlier days since its copy was made.
 *
 * @param holder the plan whose copy is used
 * @param outdated the days on which that copy no longer holds
 * @param current the plans that stand on those days
 * @param weeksGone the first days of the weeks in the copy that no longer have a plan
 */
record PublishedPast(
    SettledWeek holder,
    Set<LocalDate> outdated,
    List<StandingPlan> current,
    Set<LocalDate> weeksGone) {
  /** As far as any rule looks, back or ahead. */
  static final int WEEKS_IN_REACH = 13;

  /** The past if nothing was published after this plan. */
  static PublishedPast upTo(SettledWeek plan, LocalDate firstDay) {
    List<LocalDate> days = plan.week().days().stream().filter(firstDay::isAfter).toList();
    return new PublishedPast(
        plan, Set.copyOf(days), List.of(new StandingPlan(plan, days)), Set.of());
  }

  static PublishedPast before(
      LocalDate firstDay,
      Publication holder,
      HospitalCalendar calendar,
      PublishedPlans plans,
      RunObserver observer) {
    HospitalCalendar known = calendar.knownTo(holder);
    List<LocalDate> days = firstDay.minusWeeks(WEEKS_IN_REACH).datesUntil(firstDay).toList();
    List<LocalDate> outdated =
        days.stream()
            .filter(
                day ->
                    !day.isBefore(holder.week())
                        || !known.standingOn(day).equals(calendar.standingOn(day)))
            .toList();
    Set<LocalDate> weeksGone = weeks(known, days);
    weeksGone.removeAll(weeks(calendar, days));
    return new PublishedPast(
        plans.read(holder),
        Set.copyOf(outdated),
        plans.readableOn(calendar, outdated, observer),
        weeksGone);
  }

  private static Set<LocalDate> weeks(HospitalCalendar calendar, List<LocalDate> days) {
    return calendar.standingOn(days).keySet().stream()
        .map(Publication::week)
        .collect(toCollection(HashSet::new));
  }

  /** A copy of a ward's past shifts, with the outdated days put right. */
  Stream<PastShift> corrected(List<PastShift> copy, List<PastShift> onOutdatedDays) {
    return Stream.concat(
        copy.stream().filter(it -> !outdated.contains(it.getDay())), onOutdatedDays.stream());
  }
}
