package org.wardline.reports.view;

import java.util.List;
import org.wardline.events.AgencyShift;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.WardWeek;

/**
 * What was hired from outside.
 *
 * @param shifts one for each person on each shift
 * @param cost in minor units
 */
public record AgencyTotal(long shifts, long cost) {
  public static AgencyTotal of(List<WardWeek> wards) {
    List<AgencyShift> hired = wards.stream().flatMap(ward -> ward.agencyShifts().stream()).toList();
    return new AgencyTotal(
        hired.stream().mapToLong(AgencyShift::getPeople).sum(),
        hired.stream().mapToLong(AgencyShift::getCost).sum());
  }

  /** Whether any of the wards could have hired. */
  public static boolean isOffered(List<WardWeek> wards) {
    return wards.stream().anyMatch(ward -> !ward.ward().getAgencies().isEmpty());
  }

  /** Such as "2 shifts for 620.00 EUR". */
  public String text(String currency) {
    return shifts == 0
        ? "none"
        : Words.count(shifts, "shift") + " for " + Words.money(cost, currency);
  }
}
