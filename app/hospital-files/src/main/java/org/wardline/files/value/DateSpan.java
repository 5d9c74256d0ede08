package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import org.wardline.negotiation.week.Week;

/** The days from {@code first} up to, but without, {@code end}. */
public record DateSpan(LocalDate first, LocalDate end) {
  public static DateSpan weekFrom(LocalDate first) {
    return new DateSpan(first, first.plusDays(Week.DAYS));
  }

  /** The given number of days that lead up to this span. */
  public DateSpan before(int days) {
    return new DateSpan(first.minusDays(days), first);
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && day.isBefore(end);
  }

  /** The first day of this span that falls on the weekday. */
  public LocalDate on(DayOfWeek weekday) {
    return first.with(TemporalAdjusters.nextOrSame(weekday));
  }

  public List<LocalDate> days() {
    return first.datesUntil(end).toList();
  }
}
