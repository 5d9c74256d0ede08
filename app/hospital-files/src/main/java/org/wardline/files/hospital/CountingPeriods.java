package org.wardline.files.hospital;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.files.table.Cell;
import org.wardline.files.value.DateRange;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;
import org.wardline.negotiation.week.Week;

/** Reads the period column of one rules table: month, 4 weeks, or a first and a last date. */
final class CountingPeriods {
  private static final int MOST_WEEKS = 53;

  private static final Pattern EACH_WEEK = Pattern.compile("(each|per)?week(ly)?");
  private static final Pattern EACH_MONTH = Pattern.compile("(each|per|1)?(calendar)?month(ly)?");
  private static final Pattern WEEKS =
      Pattern.compile("(?:rolling )?(\\d{1,4})[ -]?(?:weeks?|wks?|w)");

  private final Dates dates;

  CountingPeriods(List<String> texts, Settings settings) {
    Dates alone = settings.datesOfAnyTime(List.of());
    dates =
        settings.datesOfAnyTime(
            texts.stream().flatMap(text -> ends(text, alone).stream()).toList());
  }

  /** Empty for each week. */
  Optional<CountingPeriod> read(Cell cell) {
    return meansEachWeek(cell) ? Optional.empty() : cell.optional(this::parse);
  }

  static boolean meansEachWeek(Cell cell) {
    return cell.isEmpty() || EACH_WEEK.matcher(Text.keyword(cell.text())).matches();
  }

  private CountingPeriod parse(String text) {
    if (EACH_MONTH.matcher(Text.keyword(text)).matches()) {
      return new CountingPeriod(CountingKind.MONTH, null, null, null);
    }
    Matcher weeks = WEEKS.matcher(Text.fold(text));
    if (weeks.matches()) {
      int count = Integer.parseInt(weeks.group(1));
      if (count < 1 || count > MOST_WEEKS) {
        throw new UnreadableException(
            text, "is out of range. Write from 1 to " + MOST_WEEKS + " weeks.");
      }
      return new CountingPeriod(CountingKind.ROLLING, null, null, count);
    }
    List<String> ends = ends(text, dates);
    if (ends.isEmpty()) {
      throw new UnreadableException(
          text,
          "is not a counting period. Write month, a number of weeks such as 4 weeks, or two dates such as 2027-02-01..2027-02-28.");
    }
    LocalDate first = dates.parseSurely(ends.get(0));
    LocalDate last = dates.parseSurely(ends.get(1));
    if (last.isBefore(first)) {
      throw new UnreadableException(
          text,
          "runs backwards, from %s to %s. Write the earlier date first, with its year."
              .formatted(first, last));
    }
    if (!last.isBefore(first.plusWeeks(MOST_WEEKS))) {
      throw new UnreadableException(text, "is longer than " + MOST_WEEKS + " weeks. Shorten it.");
    }
    return new CountingPeriod(CountingKind.DATES, first, last, null);
  }

  private static List<String> ends(String text, Dates dates) {
    return WEEKS.matcher(Text.fold(text)).matches()
        ? List.of()
        : DateRange.in(text, dates).map(DateRange::ends).orElse(List.of());
  }

  /** The spans in which a run counts a rule. With no counting period, they are its weeks. */
  static List<DateSpan> spans(@Nullable CountingPeriod counted, DateSpan run) {
    Stream<DateSpan> weeks =
        run.first().datesUntil(run.end(), Period.ofWeeks(1)).map(DateSpan::weekFrom);
    if (counted == null) {
      return weeks.toList();
    }
    return switch (counted.getKind()) {
      case MONTH ->
          run.first()
              .withDayOfMonth(1)
              .datesUntil(run.end(), Period.ofMonths(1))
              .map(first -> DateSpan.of(first, first.lengthOfMonth()))
              .toList();
      case DATES ->
          List.of(
              new DateSpan(
                  Objects.requireNonNull(counted.getFirst()),
                  Objects.requireNonNull(counted.getLast()).plusDays(1)));
      case ROLLING ->
          weeks
              .map(
                  week ->
                      new DateSpan(
                          week.end().minusWeeks(Objects.requireNonNull(counted.getWeeks())),
                          week.end()))
              .toList();
    };
  }

  /** The days after the run that it takes to reach the end of a counting period that it touches. */
  static long daysLeft(CountingPeriod counted, DateSpan run) {
    LocalDate lastDay = run.last();
    LocalDate end =
        switch (counted.getKind()) {
          case MONTH -> YearMonth.from(lastDay).atEndOfMonth();
          case DATES ->
              Objects.requireNonNull(counted.getFirst()).isAfter(lastDay)
                  ? lastDay
                  : Objects.requireNonNull(counted.getLast());
          case ROLLING -> lastDay.plusDays(Math.floorMod(-run.length(), Week.DAYS));
        };
    return end.toEpochDay() - lastDay.toEpochDay();
  }
}
