package org.wardline.log.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * What the billing records of one hospital's week must add up to.
 *
 * @param revision rises with every change to this bill. It is the plan's revision until an overlap
 *     or a withdrawal adds one
 * @param run the latest plan of this week that is billed, or if none is, the last that was
 * @param cause names the last change, and no other: the id of a published run, for example
 * @param daysByRun the days whose rides are to be paid, under the run that booked them
 */
public record BilledWeek(
    String hospital,
    LocalDate week,
    int revision,
    String run,
    String cause,
    Map<String, List<LocalDate>> daysByRun) {}
