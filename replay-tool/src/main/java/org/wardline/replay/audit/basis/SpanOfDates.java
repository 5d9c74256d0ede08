package org.wardline.replay.audit.basis;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;

/** The dates from one to another, both included. */
public record SpanOfDates(LocalDate from, LocalDate to) {
  public static SpanOfDates weekFrom(LocalDate first) {
    return new SpanOfDates(first, first.plusDays(6));
  }

  public static SpanOfDates of(YearMonth month) {
    return new SpanOfDates(month.atDay(1), month.atEndOfMonth());
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }

  /** Whether it shares a date with the time from the first of these days to the last. */
  public boolean meets(List<LocalDate> days) {
    return !days.isEmpty()
        && !Collections.min(days).isAfter(to)
        && !Collections.max(days).isBefore(from);
  }

  public List<LocalDate> days() {
    return from.datesUntil(to.plusDays(1)).toList();
  }

  public SpanOfDates widened(int days) {
    return new SpanOfDates(from.minusDays(days), to.plusDays(days));
  }

  @Override
  public String toString() {
    return from.equals(to) ? from.toString() : from + " to " + to;
  }
}
