package org.wardline.planning.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.catalog.DoubleChargesReversed;
import org.wardline.catalog.RunListing;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Submission;

/**
 * Finds and ends the double charges of runs from before the calendar. A later run can cause none.
 */
public record DoubleCharges(PlanningLog log) {
  /** Sentences about the hospital's own overlapping runs, with the remedy. Empty if it has none. */
  public static List<String> in(HospitalCalendar calendar) {
    List<String> sentences = new ArrayList<>();
    calendar
        .chargedTwice()
        .forEach(
            (plan, days) ->
                sentences.add(
                    "%s is charged twice for %s: by run %s, and by the later %s."
                        .formatted(
                            calendar.hospital(),
                            Words.dates(days),
                            plan.run(),
                            Words.runs(
                                calendar.standingOn(days).keySet().stream()
                                    .map(Publication::run)))));
    if (!sentences.isEmpty()) {
      sentences.add(
          "To pay only for the later runs, use `wardline calendar --reverse-double-charges`."
              + " If a later run was a mistake, use `wardline withdraw RUN`.");
    }
    return sentences;
  }

  /** Sentences about days on which the same people were billed under two hospitals' names. */
  public List<String> underTwoNames(List<HospitalCalendar> calendars) {
    PublishedPlans plans = new PublishedPlans(log);
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < calendars.size(); i++) {
      for (HospitalCalendar other : calendars.subList(i + 1, calendars.size())) {
        firstShared(calendars.get(i), other, plans).ifPresent(sentences::add);
      }
    }
    return sentences;
  }

  /**
   * Leaves each day to the later run. Returns what was reversed: the earlier runs, with their days.
   */
  public Map<Publication, List<LocalDate>> reverse(String hospital) {
    while (true) {
      HospitalCalendar calendar = log.calendars().of(hospital);
      Map<Publication, List<LocalDate>> twice = calendar.chargedTwice();
      if (twice.isEmpty()
          || log.calendars()
              .change(
                  calendar, twice.keySet().iterator().next().run(), new DoubleChargesReversed())) {
        log.bill(hospital);
        return twice;
      }
    }
  }

  /**
   * Two hospitals on one cluster share most dates, so it reads only one pair of plans with the same
   * wards.
   */
  private Optional<String> firstShared(
      HospitalCalendar one, HospitalCalendar other, PublishedPlans plans) {
    for (var standing : one.standing().entrySet()) {
      Publication plan = standing.getKey();
      for (var beside : other.standingOn(standing.getValue()).entrySet()) {
        Publication twin = beside.getKey();
        if (plan.adopted()
            && twin.adopted()
            && !Collections.disjoint(wards(plan), wards(twin))
            && plans.isReadable(plan)
            && plans.isReadable(twin)) {
          if (!SameStaff.in(
              Submission.in(plans.read(plan).events()).input().wards(), plans.read(twin))) {
            return Optional.empty();
          }
          return Optional.of(
              ("The same people are charged for %s under two names: %s in run %s, and %s in run %s."
                      + " If that is one hospital, take one run back with `wardline withdraw RUN`, and look again.")
                  .formatted(
                      Words.dates(beside.getValue()),
                      one.hospital(),
                      plan.run(),
                      other.hospital(),
                      twin.run()));
        }
      }
    }
    return Optional.empty();
  }

  private List<String> wards(Publication plan) {
    return log.catalog().find(plan.run()).map(RunListing::getWards).orElse(List.of());
  }
}
