package org.wardline.files.roster;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Headings;

/**
 * What the title and the subtitle of a sheet in a ward's workbook say.
 *
 * @param kind Roster, Shifts or Gaps, or empty for a sheet without Wardline's title
 * @param revision such as "revision 2" or "draft"
 * @param run absent from older workbooks
 */
record SheetTitle(
    String kind, Optional<String> ward, Optional<String> revision, Optional<String> run) {
  private static final Pattern TITLE = Pattern.compile("(Roster|Shifts|Gaps) of (.+)");
  private static final Pattern SUBTITLE =
      Pattern.compile("[^,]+ \\d{4}, (draft|revision \\d+) · .*?(?: · Run (\\S+))?");

  static SheetTitle of(Sheet sheet) {
    return new SheetTitle(
        find(sheet, TITLE, 1).orElse(""),
        find(sheet, TITLE, 2),
        find(sheet, SUBTITLE, 1),
        find(sheet, SUBTITLE, 2));
  }

  private static Optional<String> find(Sheet sheet, Pattern pattern, int group) {
    return sheet.rows().stream()
        .limit(Headings.DEPTH)
        .takeWhile(row -> !Headings.hasAny(row, WardNames.ID))
        .map(row -> pattern.matcher(row.firstText()))
        .filter(Matcher::matches)
        .findFirst()
        .map(match -> match.group(group));
  }
}
