package org.wardline.negotiation;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;

/** Everything that a hospital's files say about one week, checked. Wards are sorted by name. */
public record WeekInput(Hospital hospital, List<Ward> wards) {
  public LocalDate firstDay() {
    return hospital.getCalendar().getFirstDay();
  }

  public Week period() {
    return new Week(hospital.getCalendar());
  }

  public WeekInput withEachWard(UnaryOperator<Ward> change) {
    return new WeekInput(hospital, wards.stream().map(change).toList());
  }
}
