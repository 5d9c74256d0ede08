package org.wardline.ward.compile;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.wardline.negotiation.week.Week;

/** The days over which something is counted, with both ends. */
record Span(LocalDate first, LocalDate last) {
  static Span weekFrom(LocalDate first) {
    return new Span(first, first.plusDays(Week.DAYS - 1));
  }

  private static Span of(YearMonth month) {
    return new Span(month.atDay(1), month.atEndOfMonth());
  }

  boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  boolean overlaps(Span other) {
    return !other.last.isBefore(first) && !other.first.isAfter(last);
  }

  int length() {
    return (int) ChronoUnit.DAYS.between(first, last) + 1;
  }

  Stream<LocalDate> days() {
    return first.datesUntil(last.plusDays(1));
  }

  /** Each seven days from the first. The last week may reach beyond this span. */
  Stream<Span> weeks() {
    return Stream.iterate(first, this::contains, day -> day.plusDays(Week.DAYS))
        .map(Span::weekFrom);
  }

  /** The whole calendar months that it touches. */
  Stream<Span> months() {
    return days().map(YearMonth::from).distinct().map(Span::of);
  }
}
