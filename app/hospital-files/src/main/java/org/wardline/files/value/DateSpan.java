package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Function;
import org.wardline.negotiation.week.Week;

/** The days from {@code first} up to, but without, {@code end}. */
public record DateSpan(LocalDate first, LocalDate end) {
  public static DateSpan weekFrom(LocalDate first) {
    return of(first, Week.DAYS);
  }

  public static DateSpan of(LocalDate first, int days) {
    return new DateSpan(first, first.plusDays(days));
  }

  public LocalDate last() {
    return end.minusDays(1);
  }

  public int length() {
    return (int) (end.toEpochDay() - first.toEpochDay());
  }

  /** The given number of days that lead up to this span. */
  public DateSpan before(int days) {
    return new DateSpan(first.minusDays(days), first);
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && day.isBefore(end);
  }

  /** The items whose day lies in this span. */
  public <T> List<T> select(List<T> items, Function<T, LocalDate> day) {
    return items.stream().filter(item -> contains(day.apply(item))).toList();
  }

  /** The first day of this span that falls on the weekday. */
  public LocalDate on(DayOfWeek weekday) {
    return first.with(TemporalAdjusters.nextOrSame(weekday));
  }

  public List<LocalDate> days() {
    return first.datesUntil(end).toList();
  }
}
