package org.wardline.planning.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;

/**
 * Asks the audit whether a change to the calendar would put plans side by side that break a rule.
 */
public record RulesBetweenPlans(PublishedPlans plans, Auditor auditor, RunObserver observer) {
  /** A month and a run of days before it. Each plan has its own copy of what lies further back. */
  private static final int WEEKS_BEFORE = 5;

  private static final int WEEKS_AFTER = 13;

  /**
   * A sentence for each rule that holds in the calendar now, and would not after a change to these
   * days.
   */
  public List<String> brokenBy(
      SpecificRecord change, List<LocalDate> changed, HospitalCalendar calendar) {
    List<LocalDate> near =
        changed
            .get(0)
            .minusWeeks(WEEKS_BEFORE)
            .datesUntil(changed.get(changed.size() - 1).plusWeeks(WEEKS_AFTER))
            .toList();
    List<String> broken =
        new ArrayList<>(
            auditor.brokenBetween(plans.readableOn(calendar.after(change), near, observer)));
    if (!broken.isEmpty()) {
      broken.removeAll(auditor.brokenBetween(plans.readableOn(calendar, near, observer)));
    }
    return broken;
  }
}
