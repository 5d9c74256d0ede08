package org.wardline.files.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/**
 * A column that no reader takes. Dates in it may be the end of someone's leave, so they are an
 * error. Anything else is worth a notice at most.
 *
 * @param texts its filled cells
 * @param ownDates the cells of the table's column of dates, if it has one
 */
public record UnreadColumn(Cell heading, List<String> texts, List<String> ownDates) {
  static final Pattern REMARKS = Pattern.compile("(note|comment|remark)s?|הערות");

  /** When a row was written says nothing of the days that it is about. */
  private static final Pattern TIMESTAMP =
      Pattern.compile("timestamp|submi[st]|created|entered|modified|updated|approved|requestedon");

  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

  /** In a leap year, so that any day and month make a date. */
  private static final DateSpan ANY_TIME = DateSpan.of(LocalDate.of(2028, 7, 1), 0);

  public void report(Diagnostics diagnostics) {
    FilePosition position = heading.position();
    String name = heading.isEmpty() ? position.column() : heading.text();
    String keyword = Text.keyword(heading.text());
    boolean aboutDays = !ownDates.isEmpty() || UnreadTables.speaksOfLeave(name);
    if (aboutDays && !TIMESTAMP.matcher(keyword).find() && holdsDates()) {
      diagnostics.unreadError(
          position,
          name,
          Text.quote(name)
              + " is a column of dates that is not read, and it may say who can work. Give those days rows of their own"
              + (ownDates.isEmpty() ? " in the requests." : "."));
    } else if (REMARKS.matcher(keyword).matches() || Table.isTotal(name)) {
      diagnostics.remark(position, "A column of notes or totals is not read.");
    } else {
      diagnostics.unread(position, name, Text.quote(name) + " is a column that is not read.");
    }
  }

  /** A number such as 7.5 is a date only in a table that writes its dates in that way. */
  private boolean holdsDates() {
    Dates dates = new Dates(List.of(), List.of(ANY_TIME), null);
    Set<String> shapes = ownDates.stream().map(UnreadColumn::shape).collect(Collectors.toSet());
    long found =
        texts.stream()
            .filter(
                text ->
                    shapes.contains(shape(text))
                        || (!NUMBER.matcher(text).matches() && dates.isDate(text)))
            .count();
    return 2 * found >= texts.size();
  }

  private static String shape(String text) {
    return text.replaceAll("\\b\\d\\b", "99").replaceAll("\\d", "9").replaceAll("\\p{L}+", "a");
  }
}
