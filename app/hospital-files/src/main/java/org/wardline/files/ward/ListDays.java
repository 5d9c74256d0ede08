package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.sheet.Limits;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.DateRange;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/** The days that each row of a list is about: one date, or all from one date to another. */
final class ListDays {
  private static final Column END =
      Column.optional(
          "end_date",
          "",
          "to",
          "until",
          "end",
          "last day",
          "last date",
          "date to",
          "to date",
          "through",
          "thru",
          "till");
  private static final Pattern TWO_DAYS = Pattern.compile("(\\d\\d?)\\.? ?- ?(\\d\\d?)\\.?");
  private static final Pattern DATE_AND_DAY = Pattern.compile("\\d\\d?[./]\\d\\d? ?- ?\\d\\d");
  private static final Pattern TIME = Pattern.compile("\\d\\d?(:\\d\\d.*|[.h]?[03]0)?");

  private final Table table;
  private final List<Column> needed;
  private final TablePeriod period;
  private final DateSpan relevant;
  private final int end;
  private final Dates dates;
  private final boolean dashesAreDates;
  private long count;

  /** Reports the table's other columns too, since one of them may hold the last days. */
  ListDays(Table table, Layout layout, TablePeriod period) {
    this.table = table;
    this.needed = layout.required();
    this.period = period;
    this.relevant =
        new DateSpan(period.horizon().past().first(), period.horizon().comingLeave().end());
    this.end = table.otherColumns().stream().filter(this::isEnd).findFirst().orElse(-1);
    table.reportOtherColumns(column -> column == end);
    Dates alone = period.dates(List.of());
    List<String> texts =
        table.rows().stream()
            .flatMap(row -> Stream.of(row.get(DayTables.DATE).text(), endOf(row).text()))
            .distinct()
            .toList();
    this.dates =
        period.dates(
            texts.stream()
                .flatMap(
                    text ->
                        DateRange.in(text, alone)
                            .map(DateRange::ends)
                            .orElse(List.of(text))
                            .stream())
                .toList());
    this.dashesAreDates =
        end >= 0
            || texts.stream()
                .anyMatch(text -> TWO_DAYS.matcher(Text.fold(text)).matches() && !mayBeRange(text));
  }

  /** Whether a row near the top heads a column of last days. */
  static boolean hasEnd(Sheet sheet) {
    return sheet.rows().stream().limit(Headings.DEPTH).anyMatch(row -> Headings.hasAny(row, END));
  }

  /** A column with such a heading may also say when a shift ended. */
  private boolean isEnd(int column) {
    List<String> texts =
        table.rows().stream()
            .map(row -> row.get(column).text())
            .filter(text -> !text.isEmpty())
            .toList();
    return Headings.hasAny(new TextRow(0, List.of(table.headings().get(column).text())), END)
        && (texts.isEmpty() || !texts.stream().allMatch(text -> TIME.matcher(text).matches()));
  }

  private Cell endOf(Row row) {
    return end < 0 ? row.get(DayTables.DATE).holding("") : row.get(end);
  }

  /** Empty after an error, and for a row whose date, shift or preference is struck out. */
  List<LocalDate> of(Row row) {
    if (needed.stream().anyMatch(column -> row.isStruckOut(table.indexOf(column)))) {
      return List.of();
    }
    Cell date = row.get(DayTables.DATE).filled();
    Cell last = endOf(row);
    if (!last.isEmpty() && !last.text().equals(date.text())) {
      return between(date, last);
    }
    Optional<DateRange> range = DateRange.in(date.text(), dates);
    if (range.isPresent()) {
      return between(date.holding(range.get().first()), date.holding(range.get().last()));
    }
    return period.day(date, dates).filter(day -> isOneDay(date, day)).stream().toList();
  }

  /** "4-8" is as likely the 4th to the 8th as a day in April, and "1/4-10" as a day in 2010. */
  private boolean isOneDay(Cell date, LocalDate day) {
    boolean doubtful = mayBeRange(date.text()) && !dashesAreDates;
    if (doubtful && period.horizon().planned().contains(day)) {
      date.notice(
          "%s is read as the one day %s. For several days, write both dates in full."
              .formatted(Text.quote(date.text()), day));
    } else if (doubtful
        || (DATE_AND_DAY.matcher(date.text()).matches()
            && Math.abs(day.getYear() - relevant.end().getYear()) > 1)) {
      LocalDate example = period.horizon().period().first();
      date.error(
          "%s could be one date or several days. Write it like %s, or like %s..%s."
              .formatted(Text.quote(date.text()), example, example, example.plusDays(4)));
    }
    return !date.hasError();
  }

  private static boolean mayBeRange(String text) {
    Matcher days = TWO_DAYS.matcher(Text.fold(text));
    return days.matches() && Integer.parseInt(days.group(1)) < Integer.parseInt(days.group(2));
  }

  /** Of days that nothing looks at, the first stands for all. */
  private List<LocalDate> between(Cell from, Cell to) {
    Optional<LocalDate> first = from.optional(dates::parseSurely);
    Optional<LocalDate> last = to.optional(dates::parseSurely);
    if (first.isEmpty() || last.isEmpty()) {
      return List.of();
    }
    if (last.get().isBefore(first.get())) {
      to.error(
          "The last day, %s, is before the first, %s. Correct one, and write both with their years."
              .formatted(last.get(), first.get()));
      return List.of();
    }
    LocalDate start = Collections.max(List.of(first.get(), relevant.first()));
    LocalDate stop = Collections.min(List.of(last.get().plusDays(1), relevant.end()));
    if (!start.isBefore(stop)) {
      return List.of(first.get());
    }
    DateSpan days = new DateSpan(start, stop);
    count += days.length();
    if (count > Limits.DAYS_OF_LIST) {
      to.error(
          "This is past the limit of "
              + Limits.DAYS_OF_LIST
              + " days in a table. Remove what this period does not need.");
      return List.of();
    }
    return days.days();
  }
}
