package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.files.table.Cell;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Horizon;
import org.wardline.negotiation.week.Week;

/** What a table is about: the period and the coming days, or the time before them. */
public record TablePeriod(Horizon horizon, boolean past, @Nullable DateOrder dateOrder) {
  private static final int TWO_MONTHS = 62;

  LocalDate firstDay() {
    return horizon.period().first();
  }

  /** The days that the table is likeliest to hold. */
  DateSpan focus() {
    return past ? horizon.period().before(Week.DAYS) : horizon.period();
  }

  public Dates dates(Collection<String> texts) {
    return new Dates(
        texts,
        past ? List.of(focus(), horizon.period().before(TWO_MONTHS)) : List.of(focus()),
        dateOrder);
  }

  /**
   * As {@link #dates}, for headings. The order in which most of them follow one another is meant.
   */
  Dates datesInSequence(List<String> texts) {
    Dates best = dates(texts);
    for (DateOrder order : dateOrder == null ? List.of(DateOrder.values()) : List.<DateOrder>of()) {
      Dates ordered = new TablePeriod(horizon, past, order).dates(texts);
      if (texts.stream().noneMatch(text -> ordered.candidates(text).isEmpty())
          && steps(texts, ordered) > steps(texts, best)) {
        best = ordered;
      }
    }
    return best;
  }

  private static long steps(List<String> texts, Dates dates) {
    List<List<LocalDate>> days = texts.stream().map(dates::candidates).toList();
    return IntStream.range(1, days.size())
        .filter(i -> days.get(i).size() == 1 && days.get(i - 1).size() == 1)
        .filter(
            i ->
                Math.abs(days.get(i).get(0).toEpochDay() - days.get(i - 1).get(0).toEpochDay())
                    == 1)
        .count();
  }

  /** Whether the day is only looked ahead at, so that a doubt about it is worth only a notice. */
  boolean isComing(LocalDate day) {
    return !past && horizon.comingLeave().contains(day);
  }

  /** The date in a cell, with a notice if it was a guess that bears on the coming days. */
  public Optional<LocalDate> day(Cell cell, Dates dates) {
    Optional<LocalDate> day = cell.optional(dates::parse);
    List<LocalDate> candidates = dates.candidates(cell.text());
    if (day.isPresent() && candidates.size() > 1 && candidates.stream().anyMatch(this::isComing)) {
      cell.noticeReadAs(day.get());
    }
    return day;
  }
}
