package org.wardline.files.roster;

import java.time.LocalDate;
import java.util.List;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.UnreadableException;
import org.wardline.negotiation.week.Week;

/** Reads the dates of one sheet, which must all fall in the run's week. */
final class WeekDates {
  private final List<LocalDate> days;
  private final Dates dates;

  /** {@code texts} are all the sheet's dates, which settle the order of day and month. */
  WeekDates(Week week, List<String> texts) {
    days = week.days();
    dates = new Dates(texts, List.of(new DateSpan(days.get(0), last().plusDays(1))), null);
  }

  boolean isDate(String text) {
    return dates.isDate(text);
  }

  LocalDate parse(String text) {
    LocalDate day = dates.parse(text);
    if (!days.contains(day)) {
      throw new UnreadableException(
          text,
          "is outside the run's week. Use a date from %s to %s, or name the run of that week."
              .formatted(days.get(0), last()));
    }
    return day;
  }

  private LocalDate last() {
    return days.get(days.size() - 1);
  }
}
