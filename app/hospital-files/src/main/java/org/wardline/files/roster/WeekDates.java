package org.wardline.files.roster;

import java.time.LocalDate;
import java.util.List;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.UnreadableException;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.PeriodName;

/** Reads the dates of one sheet, which must all fall in the run's period. */
final class WeekDates {
  private final DateSpan days;
  private final Dates dates;

  /** {@code texts} are all the sheet's dates, which settle the order of day and month. */
  WeekDates(Week week, List<String> texts) {
    days = DateSpan.of(week.days().get(0), week.length());
    dates = new Dates(texts, List.of(days), null);
  }

  boolean isDate(String text) {
    return dates.isDate(text);
  }

  LocalDate parse(String text) {
    LocalDate day = dates.parse(text);
    if (!days.contains(day)) {
      throw new UnreadableException(
          text,
          "is outside the run's %s. Use a date from %s to %s, or name the run that has this date."
              .formatted(
                  new PeriodName(days.first(), days.length()).noun(), days.first(), days.last()));
    }
    return day;
  }
}
