package org.wardline.files.grid;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.files.table.Column;
import org.wardline.files.table.Table;
import org.wardline.files.value.Text;

/** Words by which the parts of a grid are known. A grid that has none of them is read too. */
final class GridWords {
  private static final Set<String> IDS = keywords(Grid.ID);
  private static final Set<String> NAMES = keywords(Grid.NAME);
  private static final Set<String> TIMES =
      Set.of(
          "date", "day", "weekday", "month", "year", "datum", "tag", "jour", "fecha", "data",
          "dag");
  private static final Set<String> WEEKS =
      Set.of(
          "week",
          "weeks",
          "wk",
          "wc",
          "woche",
          "semaine",
          "semana",
          "settimana",
          "tydzien",
          "שבוע",
          "לשבוע",
          "kw",
          "cw",
          "vecka",
          "uge",
          "uke",
          "viikko");

  /** These are never the first or second week of a rotation. */
  private static final Set<String> CALENDAR_WEEKS =
      Set.of("kw", "cw", "vecka", "uge", "uke", "viikko");

  private GridWords() {}

  static boolean isId(String text) {
    return IDS.contains(Text.keyword(text));
  }

  static boolean isName(String text) {
    return NAMES.contains(Text.keyword(text));
  }

  static boolean isShift(String text) {
    return Text.keyword(text).equals("shift");
  }

  static boolean headsPeople(String text) {
    return isId(text) || isName(text);
  }

  /** Whether the text is such as stands in a grid's corner. */
  static boolean isHeading(String text) {
    return headsPeople(text)
        || isShift(text)
        || TIMES.contains(Text.keyword(text))
        || Table.isTotal(text)
        || Table.isRemarks(text);
  }

  static boolean isWeek(String token) {
    return WEEKS.contains(token);
  }

  static boolean isCalendarWeek(String token) {
    return CALENDAR_WEEKS.contains(token);
  }

  private static Set<String> keywords(Column column) {
    return Stream.concat(Stream.of(column.name()), column.synonyms().stream())
        .map(Text::keyword)
        .collect(Collectors.toSet());
  }
}
