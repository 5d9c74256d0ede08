package org.wardline.files.grid;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/** What a grid's title says of its days, so that an old grid is not taken for this week's. */
final class Title {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern MONTH_IN_DIGITS =
      Pattern.compile(
          "(?<![\\d./-])(?:(0?[1-9]|1[0-2])[./-]20\\d\\d|20\\d\\d[./-](0[1-9]|1[0-2]))(?![\\d./-])");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?(?:[./]\\d{2,4})?(?!\\d)|\\b\\d\\d? \\p{L}{3,9}(?: \\d{4})?");

  private final Set<Month> months = EnumSet.noneOf(Month.class);
  private final List<String> daysOfWeek = new ArrayList<>();
  private final Dates dates;

  Title(List<TextRow> rows, Dates dates) {
    this.dates = dates;
    rows.stream()
        .filter(row -> !row.isComment())
        .forEach(row -> read(Text.fold(String.join(" ", row.cells()))));
  }

  private void read(String text) {
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      // "May" is also a verb and a name.
      if (!word.group().equals("may") || text.matches("may|.*(may \\d|\\d may).*")) {
        CalendarWords.month(word.group()).ifPresent(months::add);
      }
    }
    for (Matcher month = MONTH_IN_DIGITS.matcher(text); month.find(); ) {
      months.add(Month.of(Integer.parseInt(month.group(month.group(1) == null ? 2 : 1))));
    }
    if (text.contains("week") || text.contains("שבוע")) {
      DATE.matcher(text)
          .results()
          .map(date -> date.group())
          .filter(dates::isDate)
          .forEach(daysOfWeek::add);
    }
  }

  boolean namesWeek() {
    return !daysOfWeek.isEmpty();
  }

  /** Whether the title can be about these days. */
  boolean allows(Collection<LocalDate> days) {
    boolean inMonth = days.stream().anyMatch(day -> months.contains(day.getMonth()));
    boolean inWeek =
        daysOfWeek.stream().flatMap(text -> dates.meanings(text).stream()).anyMatch(days::contains);
    return (months.isEmpty() || inMonth) && (daysOfWeek.isEmpty() || inWeek);
  }
}
