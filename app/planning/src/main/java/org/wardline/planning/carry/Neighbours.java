package org.wardline.planning.carry;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.OtherPlans;
import org.wardline.events.Ward;
import org.wardline.log.LogException;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.StandingPlan;

/** Tells a run's wards of the published plans on both sides of the days that it is to plan. */
public record Neighbours(HospitalCalendar calendar, PublishedPlans plans, RunObserver observer) {
  /** For a week that was just read from the files. */
  public WeekInput withPast(WeekInput input) {
    LocalDate firstDay = input.firstDay();
    Publication last = calendar.lastBefore(firstDay).orElse(null);
    if (last == null) {
      return input;
    }
    if (plans.isExpired(last)) {
      return withPastOfEarlierRevision(input, last);
    }
    if (!plans.isReadable(last)) {
      throw new LogException(
          "Cannot follow on from run %s, since the log has lost some of its events. Restore them, or run with --fresh."
              .formatted(last.run()));
    }
    observer.notice("Following on from run " + last.run() + "." + daysWithoutPlan(firstDay));
    PublishedPast past = PublishedPast.before(input, last, this);
    warnOfUnknownShifts(new PublishedShifts(input, past.current()));
    return CarryOver.into(input, past);
  }

  /** The plan before has expired, but an earlier plan of this same period has a copy of it. */
  private WeekInput withPastOfEarlierRevision(WeekInput input, Publication expired) {
    Optional<Publication> holder =
        calendar.publications().stream()
            .filter(it -> it.week().equals(input.firstDay()) && !plans.isExpired(it))
            .reduce((earlier, later) -> later)
            .filter(plans::isReadable);
    observer.notice(
        "Run %s has expired, so %s."
            .formatted(
                expired.run(),
                holder
                    .map(it -> "the past is taken from run " + it.run())
                    .orElse(
                        "only the history tables say who worked then, and balances start anew")));
    return holder
        .map(it -> CarryOver.into(input, PublishedPast.before(input, it, this)))
        .orElse(input);
  }

  /** For a repair, whose input has the past as the mended plan knew it. */
  public WeekInput withPastCorrected(WeekInput input, Publication mended) {
    PublishedPast past = PublishedPast.before(input, mended, this);
    return past.outdated().isEmpty() ? input : CarryOver.correcting(input, past);
  }

  /**
   * Adds the plans that will still stand from the week's first day on, once it has taken its days.
   */
  public WeekInput withOtherPlans(WeekInput input, List<LocalDate> taken) {
    LocalDate firstDay = input.firstDay();
    List<LocalDate> days =
        firstDay
            .datesUntil(RuleReach.end(input.wards(), input.period()))
            .filter(day -> !taken.contains(day) && calendar.standingOn(day).isPresent())
            .toList();
    List<LocalDate> weeks = overlappingWeeks(input, taken);
    PublishedShifts shifts = new PublishedShifts(input, read(calendar, days));
    warnOfUnknownShifts(shifts);
    boolean alone = days.isEmpty() && weeks.isEmpty();
    return input.withEachWard(
        ward ->
            Ward.newBuilder(
                    MovedLoad.changed(
                        ward, load -> load.setLater(MovedLoad.summed(shifts.movedByPlan(ward)))))
                .setOtherPlans(alone ? null : new OtherPlans(days, shifts.of(ward), weeks))
                .build());
  }

  /** The plans that stand on these days, now or as the calendar once was. */
  List<StandingPlan> read(HospitalCalendar asOf, List<LocalDate> days) {
    return plans.readableOn(asOf, days, observer);
  }

  /**
   * The weeks of the days that other plans keep, as far as they reach into this period and are not
   * whole weeks of its own.
   */
  private List<LocalDate> overlappingWeeks(WeekInput input, List<LocalDate> taken) {
    List<LocalDate> period = input.period().days();
    LocalDate end = input.firstDay().plusDays(period.size());
    return input
        .firstDay()
        .minusWeeks(1)
        .datesUntil(end.plusWeeks(1))
        .filter(day -> !taken.contains(day))
        .flatMap(day -> calendar.standingOn(day).map(plan -> plan.weekOf(day)).stream())
        .filter(week -> week.isBefore(end) && week.plusWeeks(1).isAfter(input.firstDay()))
        .filter(
            week ->
                ChronoUnit.DAYS.between(input.firstDay(), week) % Week.DAYS != 0
                    || week.plusWeeks(1).isAfter(end))
        .distinct()
        .sorted()
        .toList();
  }

  private String daysWithoutPlan(LocalDate firstDay) {
    long days =
        Stream.iterate(
                firstDay.minusDays(1),
                day -> calendar.standingOn(day).isEmpty(),
                day -> day.minusDays(1))
            .count();
    return days == 0
        ? ""
        : " The log lacks the %s since: only the history tables say who worked then."
            .formatted(Words.count(days, "day"));
  }

  private void warnOfUnknownShifts(PublishedShifts shifts) {
    for (String shift : shifts.unknownShifts()) {
      observer.notice(
          ("A published plan has the shift %s, and this week has none with that name or those hours."
                  + " Rules do not see it. Keep it in the shifts table until those plans are past.")
              .formatted(shift));
    }
  }
}
