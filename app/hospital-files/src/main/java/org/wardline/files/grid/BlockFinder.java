package org.wardline.files.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Table;
import org.wardline.files.value.Language;

/** Cuts a sheet into blocks, at each row that heads days. */
final class BlockFinder {
  /** A title may name a first and a last day, so it takes three to be sure of a row of days. */
  private static final int FEWEST_DAYS = 3;

  /** So many numbers or letters in the calendar's order are not someone's counts or codes. */
  private static final int SURE_RUN = 5;

  private static final int MOST_HEADING_ROWS = 4;
  private static final int MOST_TITLE_ROWS = 4;

  private record Found(int start, int end, BlockHeadings headings) {}

  private final GridSheet sheet;
  private final List<TextRow> rows;
  private final Predicate<String> isPerson;
  private final TablePeriod period;
  private final HeadingReader reader;
  private final List<Found> found = new ArrayList<>();

  private BlockFinder(GridSheet sheet, Predicate<String> isPerson, TablePeriod period) {
    this.sheet = sheet;
    this.rows = sheet.rows();
    this.isPerson = isPerson;
    this.period = period;
    this.reader = new HeadingReader(period.dates(List.of()));
  }

  /** Empty if the sheet is no grid, with its days either across or down. */
  static List<Block> find(GridSheet sheet, Predicate<String> isPerson, TablePeriod period) {
    List<Block> across = new BlockFinder(sheet, isPerson, period).blocks();
    List<Predicate<Block>> signs = signsOfGrid(isPerson);
    // To try the other way would load every language, which takes a second.
    if (!across.isEmpty()
        && (headsPeople(across.get(0))
            || signs.stream().allMatch(sign -> sign.test(across.get(0))))) {
      return across;
    }
    List<Block> down = new BlockFinder(sheet.turn(), isPerson, period).blocks();
    return !down.isEmpty()
            && !isList(down.get(0))
            && (across.isEmpty() || isLikelier(down.get(0), across.get(0), signs))
        ? down
        : across;
  }

  /** The surest comes first. */
  private static List<Predicate<Block>> signsOfGrid(Predicate<String> isPerson) {
    return List.of(
        // Rows may be numbered 1, 2, 3, and people who go across may have those ids.
        block -> block.people().stream().anyMatch(it -> it.length() > 2 && isPerson.test(it)),
        block -> block.headings().finest().isRun(2),
        block -> !block.isBlank(),
        block -> !isBareNumbers(block));
  }

  private static boolean isLikelier(Block one, Block other, List<Predicate<Block>> signs) {
    return signs.stream()
        .filter(sign -> sign.test(one) != sign.test(other))
        .findFirst()
        .filter(sign -> sign.test(one))
        .isPresent();
  }

  private static boolean headsPeople(Block block) {
    return block.headings().column(GridWords::headsPeople).isPresent();
  }

  private static boolean isBareNumbers(Block block) {
    return block.headings().rows().stream().noneMatch(row -> row.hasMonths() || row.hasWeekdays());
  }

  /** A list has dates going down too, but beside them it has a column of people. */
  private static boolean isList(Block down) {
    return Stream.concat(down.above().stream(), down.rows().stream())
        .anyMatch(
            column ->
                column.cells().stream()
                        .limit(down.headings().columns().first() + 1L)
                        .anyMatch(GridWords::headsPeople)
                    && down.headings().columns().stream()
                        .anyMatch(it -> !column.text(it).isEmpty()));
  }

  private List<Block> blocks() {
    for (int at = 0; at < rows.size() && (at < Headings.DEPTH || !found.isEmpty()); at++) {
      Optional<HeadingRow> top = opening(at);
      if (top.isPresent()) {
        found.add(extend(at, top.get()));
        at = found.get(found.size() - 1).end() - 1;
      }
    }
    List<Block> blocks = new ArrayList<>();
    List<TextRow> above = found.isEmpty() ? List.of() : rows.subList(0, found.get(0).start());
    for (int i = 0; i < found.size(); i++) {
      Found block = found.get(i);
      boolean last = i == found.size() - 1;
      List<TextRow> body =
          new ArrayList<>(rows.subList(block.end(), last ? rows.size() : found.get(i + 1).start()));
      if (i == 0 && (sheet.turned() || (last && body.isEmpty()))) {
        // People may stand on either side of a column of days.
        body.addAll(0, above.stream().filter(this::namesPerson).toList());
        above = above.stream().filter(row -> !namesPerson(row)).toList();
      }
      List<TextRow> nextTitle = last ? List.of() : takeTitle(body, found.get(i + 1).headings());
      blocks.add(new Block(sheet, above, block.headings(), body, isPerson));
      above = nextTitle;
    }
    return blocks;
  }

  /** The row as the first of a block's headings, if it is that. */
  private Optional<HeadingRow> opening(int at) {
    TextRow row = rows.get(at);
    if (namesPerson(row) || row.isComment() || Table.isTotal(row.firstText())) {
      return Optional.empty();
    }
    boolean headsPeople = row.cells().stream().anyMatch(GridWords::headsPeople);
    // One or two days are enough if it is plain that people follow.
    boolean overPeople =
        found.isEmpty()
            && ((sheet.turned() && row.cells().stream().anyMatch(GridWords::isHeading))
                || (at + 1 < rows.size() && namesPerson(rows.get(at + 1))));
    if (!headsPeople && !overPeople && !mayHeadDays(row)) {
      return Optional.empty();
    }
    HeadingRow heading = reader.read(row);
    if (heading.days().isEmpty()) {
      return Optional.empty();
    }
    boolean opens;
    if (headsPeople) {
      // "id,date,shift" must not be a day in some far language.
      opens =
          heading.hasNumbers()
              || heading.steps() > 0
              || heading.languages().contains(Language.USUAL);
    } else if (overPeople && heading.length() < FEWEST_DAYS) {
      opens =
          heading.isOfOneKind()
              && !heading.hasOnlyInitials()
              && heading.labels().size() <= 1
              && (heading.hasMonths() || (heading.hasWeekdays() && heading.isRun(2)));
    } else if (found.isEmpty()) {
      opens =
          heading.isRun(FEWEST_DAYS)
              || (heading.length() >= FEWEST_DAYS
                  && heading.languages().contains(Language.USUAL)
                  && heading.isOfOneKind()
                  && !heading.hasOnlyInitials()
                  && heading.days().size() > heading.labels().size());
    } else if (heading.labels().equals(found.get(0).headings().rows().get(0).labels())) {
      opens =
          heading.isRun(SURE_RUN)
              || (heading.isOfOneKind()
                  && heading.days().containsKey(found.get(0).headings().columns().first())
                  && heading.isRun(
                      heading.hasNumbers() && !heading.hasMonths() && !heading.hasWeekdays()
                          ? FEWEST_DAYS
                          : 2));
    } else {
      opens =
          heading.isRun(SURE_RUN)
              && (heading.hasNumbers() || !heading.hasOnlyInitials() || isOverDays(at));
    }
    return opens ? Optional.of(heading) : Optional.empty();
  }

  private boolean isOverDays(int at) {
    return at + 1 < rows.size()
        && !namesPerson(rows.get(at + 1))
        && reader.read(rows.get(at + 1)).hasNumbers()
        && reader.read(rows.get(at + 1)).isRun(SURE_RUN);
  }

  /** A short id could be a day's number, unless it stands where people do. */
  private boolean namesPerson(TextRow row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.text(column);
      boolean amongDays =
          !found.isEmpty() && found.get(found.size() - 1).headings().columns().contains(column);
      if (!text.isEmpty()
          && !amongDays
          && (column == 0 || text.length() > 2)
          && isPerson.test(text)) {
        return true;
      }
    }
    return false;
  }

  /** A quick test, which spares most rows a reading in every language. */
  private boolean mayHeadDays(TextRow row) {
    List<String> filled = row.cells().stream().filter(text -> !text.isEmpty()).toList();
    long different = filled.stream().distinct().count();
    if (found.isEmpty()) {
      return different >= FEWEST_DAYS;
    }
    return different >= Math.min(SURE_RUN - 1, filled.size()) && filled.size() >= 2;
  }

  private Found extend(int start, HeadingRow top) {
    List<HeadingRow> headings = new ArrayList<>(List.of(top));
    int end = start + 1;
    for (int at = end;
        at < Math.min(rows.size(), start + MOST_HEADING_ROWS) && !namesPerson(rows.get(at));
        at++) {
      if (isNote(rows.get(at), top)) {
        continue;
      }
      HeadingRow next = reader.read(rows.get(at));
      if (!isVaried(rows.get(at), top) || !continues(headings, next)) {
        break;
      }
      headings.add(next);
      end = at + 1;
    }
    BlockHeadings days = new BlockHeadings(headings, Optional.empty());
    return end < rows.size() && headsShifts(rows.get(end), days)
        ? new Found(start, end + 1, new BlockHeadings(headings, Optional.of(rows.get(end))))
        : new Found(start, end, days);
  }

  /**
   * A note between the weekdays and their numbers must not cut the numbers off from their title.
   */
  private boolean isNote(TextRow row, HeadingRow top) {
    return row.isComment()
        || (row.cells().size() == 1
            && !new Title(List.of(row.cells()), top.languages(), period).speaksOfTime());
  }

  /** Codes such as M or 1 look like days too, but a row of them has few different ones. */
  private static boolean isVaried(TextRow row, HeadingRow top) {
    return row.cells().stream().filter(text -> !text.isEmpty()).distinct().count()
        >= Math.min(FEWEST_DAYS, top.length());
  }

  /** Whether a row adds to the headings above it, and is no person and no block of its own. */
  private static boolean continues(List<HeadingRow> above, HeadingRow next) {
    HeadingRow finest = Collections.max(above, Comparator.comparingInt(HeadingRow::length));
    if (next.days().isEmpty()) {
      return false;
    }
    if (next.length() > 2 * finest.length()) {
      return next.isRun(SURE_RUN);
    }
    boolean adds =
        (next.hasNumbers() && above.stream().noneMatch(HeadingRow::hasNumbers))
            || (next.hasWeekdays() && above.stream().noneMatch(HeadingRow::hasWeekdays));
    boolean repeats =
        next.hasNumbers()
            && (next.hasMonths() != finest.hasMonths() || next.days().equals(finest.days()));
    boolean unlabelled =
        next.labels().stream().allMatch(GridWords::isHeading)
            || next.labels().stream().anyMatch(GridWords::headsPeople);
    long covered = finest.days().keySet().stream().filter(next.days()::containsKey).count();
    boolean covers = 4 * covered >= 3L * Math.min(finest.days().size(), finest.length());
    return covers
        && ((unlabelled && adds)
            ? 2 * next.length() > finest.length()
            : (adds || repeats) && next.isRun(unlabelled ? 1 : SURE_RUN));
  }

  /** A row of shifts is a heading only if days are wider than one column. Else it is a person. */
  private boolean headsShifts(TextRow row, BlockHeadings headings) {
    HeadingRow days = headings.finest();
    int first = days.days().firstKey();
    boolean wide = days.row().text(first + 1).isEmpty() || 2 * days.length() <= days.days().size();
    boolean labelled =
        IntStream.range(0, first)
            .mapToObj(row::text)
            .anyMatch(text -> !text.isEmpty() && !GridWords.isHeading(text));
    boolean labelledAbove =
        headings.asOneRow().cells().stream().limit(first).anyMatch(GridWords::headsPeople);
    return wide
        && !namesPerson(row)
        && !(labelled && labelledAbove)
        && !row.text(first + 1).isEmpty()
        && !row.text(first + 1).equals(row.text(first))
        && days.days().keySet().stream().noneMatch(column -> row.text(column).isEmpty());
  }

  /** Takes the rows that are the next block's title off the end of a block's rows. */
  private List<TextRow> takeTitle(List<TextRow> body, BlockHeadings next) {
    List<TextRow> title = new ArrayList<>();
    int highest = Math.max(0, body.size() - MOST_TITLE_ROWS);
    for (int at = body.size() - 1; at >= highest && !namesPerson(body.get(at)); at--) {
      TextRow row = body.get(at);
      List<String> labels =
          row.cells().stream()
              .limit(next.columns().first())
              .filter(text -> !text.isEmpty() && !text.endsWith(":") && !GridWords.isHeading(text))
              .toList();
      boolean hasEntries = next.columns().stream().anyMatch(column -> !row.text(column).isEmpty());
      List<String> telling = labels.isEmpty() || !hasEntries ? row.cells() : labels;
      if (new Title(List.of(telling), next.languages(), period).speaksOfTime()) {
        title.add(0, body.remove(at));
      } else if (hasEntries
          && row.cells().stream().filter(text -> !text.isEmpty()).distinct().count() > 1) {
        break;
      }
    }
    return title;
  }
}
