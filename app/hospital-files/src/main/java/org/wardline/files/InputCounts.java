package org.wardline.files;

import java.util.function.ToIntFunction;
import org.wardline.events.Demand;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.Words;

/** How much an input holds, in all its wards together. */
public record InputCounts(
    int wards, long staff, long places, long requests, long daysOfLeave, long earlierShifts) {
  public static InputCounts of(WeekInput input) {
    return new InputCounts(
        input.wards().size(),
        sum(input, ward -> ward.getStaff().size()),
        sum(input, ward -> ward.getDemand().stream().mapToInt(Demand::getPeople).sum()),
        sum(input, ward -> ward.getRequests().size()),
        sum(input, ward -> ward.getLeave().size()),
        sum(input, ward -> ward.getHistory().size()));
  }

  public String sentence() {
    return String.join(
        ", ",
        Words.count(wards, "ward"),
        Words.number(staff) + " staff",
        Words.count(places, "place") + " to fill",
        Words.count(requests, "request"),
        Words.count(daysOfLeave, "day") + " of leave",
        Words.count(earlierShifts, "earlier shift") + ".");
  }

  private static long sum(WeekInput input, ToIntFunction<Ward> count) {
    return input.wards().stream().mapToLong(count::applyAsInt).sum();
  }
}
