package org.wardline.files.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Table;
import org.wardline.files.table.UnreadColumn;
import org.wardline.files.value.Text;

/**
 * Turns a {@link DatedGrid} into entries, with what a ward's staff and codes say about its rows.
 */
public final class Grid {
  public static final Column ID =
      Column.optional(
          "id", "An id or a name from the staff table.", "staff id", "employee id", "nurse id");
  public static final Column NAME =
      Column.optional("name", ID.help(), "full name", "nurse", "staff", "employee", "person", "שם");

  /** Anything longer than this that is no code is taken for a note. */
  public static final int LONGEST_CODE = 4;

  /** Looking for a close spelling is slow, and no ward has more rows of notes. */
  private static final int STRANGERS_COMPARED = 200;

  private final Codes codes;
  private final Predicate<String> isStaff;
  private final Predicate<String> resemblesStaff;
  private final Fills fills;
  private final List<DayEntry> entries = new ArrayList<>();
  private final Diagnostics diagnostics;
  private final Map<List<String>, UnreadColumn> unreadColumns = new LinkedHashMap<>();
  private int strangers;

  /**
   * Reads the grid's rows.
   *
   * @param isStaff knows ids and names
   * @param resemblesStaff knows what is close to one of them
   */
  public Grid(
      DatedGrid grid,
      TablePeriod period,
      Codes codes,
      Predicate<String> isStaff,
      Predicate<String> resemblesStaff,
      Diagnostics diagnostics) {
    this.codes = codes;
    this.isStaff = isStaff;
    this.resemblesStaff = resemblesStaff;
    this.fills = new Fills(codes, period);
    this.diagnostics = diagnostics;
    grid.omissions().forEach(it -> it.remark(diagnostics));
    grid.blocks().forEach(block -> read(block.rows()));
    unreadColumns.values().forEach(column -> column.report(diagnostics));
    fills.report();
  }

  public List<DayEntry> entries() {
    return entries;
  }

  private void read(List<GridRow> rows) {
    int lastOfStaff =
        IntStream.range(0, rows.size())
            .filter(i -> isStaff.test(rows.get(i).who().text()))
            .max()
            .orElse(rows.size());
    Set<String> seen = new HashSet<>();
    Optional<GridRow> mayBeHeading = Optional.empty();
    for (int i = 0; i < rows.size(); i++) {
      GridRow row = rows.get(i);
      Optional<String> reason = whyNotRead(row, i < lastOfStaff);
      if (reason.isPresent()) {
        Omission.of(row.who(), reason.get()).remark(diagnostics);
        mayBeHeading = row.mayHeadDays() ? Optional.of(row) : mayBeHeading;
      } else if (!row.texts().isEmpty() || isStaff.test(row.who().text())) {
        if (!seen.add(Text.fold(row.who().text())) && !row.continued()) {
          mayBeHeading.ifPresent(Grid::refuseAsHeading);
        }
        add(row, row.continued() || (i + 1 < rows.size() && rows.get(i + 1).continued()));
      }
    }
  }

  private static void refuseAsHeading(GridRow row) {
    row.who()
        .error(
            "People from above come again under this row, so it may head other days, but its days cannot be read. Write whole dates in it, or remove it.");
  }

  /** Wards put counts, notes and legends among and under their staff. */
  private Optional<String> whyNotRead(GridRow row, boolean amongStaff) {
    String who = row.who().text();
    List<String> texts = row.texts();
    boolean coded = texts.stream().anyMatch(codes::isReadable);
    if (isStaff.test(who)) {
      if (row.continued()
          && row.isCounts()
          && !coded
          && row.cells().stream().allMatch(cell -> cell.shift().isEmpty())) {
        return Optional.of("a row of counts");
      }
      return row.continued()
              && row.others().stream().anyMatch(it -> Table.isRemarks(it.content().text()))
              && !coded
          ? Optional.of("a row of notes")
          : Optional.empty();
    }
    if (texts.isEmpty()) {
      return Optional.of("a row that names nobody on the staff, and has no entries");
    }
    if (row.isCounts()) {
      boolean ofStranger =
          texts.stream().allMatch(codes::isReadable) && !who.isEmpty() && !codes.isShift(who);
      return ofStranger ? Optional.empty() : Optional.of("a row of counts");
    }
    if (!amongStaff && codes.isReadable(who) && texts.size() == 1) {
      return Optional.of("a legend");
    }
    if (Table.isRemarks(who) && !coded) {
      return Optional.of("a row of notes");
    }
    boolean prose = texts.stream().anyMatch(text -> text.length() > LONGEST_CODE);
    if (coded
        || (amongStaff && !prose)
        || (strangers++ < STRANGERS_COMPARED && resemblesStaff.test(who))) {
      return Optional.empty();
    }
    row.who().notice("This row names nobody on the staff and has no codes, so it is not read.");
    return Optional.of("a row that names nobody on the staff, and has no codes");
  }

  private void add(GridRow row, boolean oneOfSeveral) {
    // With a row for each shift, the shifts may stand under any heading.
    Optional<GridRow.OtherCell> shift =
        row.others().stream()
            .filter(it -> oneOfSeveral && codes.isShift(it.content().text()))
            .findFirst();
    row.others().stream()
        .filter(it -> !shift.equals(Optional.of(it)))
        .forEach(it -> reportOther(it, row));
    for (DatedCell cell : row.cells()) {
      Cell about =
          cell.shift().isEmpty()
              ? shift.map(GridRow.OtherCell::content).orElse(cell.shift())
              : cell.shift();
      fills
          .contentsOf(cell)
          .forEach(content -> entries.add(new DayEntry(row.who(), cell.day(), about, content)));
    }
  }

  /** A column among the days, or next to them, must not be passed over if it has entries. */
  private void reportOther(GridRow.OtherCell other, GridRow row) {
    String text = other.content().text();
    Cell heading = other.heading();
    boolean isCode = text.chars().anyMatch(Character::isLetter) && codes.isReadable(text);
    if (other.besideDays() && isCode) {
      heading.error(
          "This column has entries, but its heading is not a day. Write a date over it, or move it away from the days.");
    } else if (other.amongDays()
        && isStaff.test(text)
        && !GridRow.isCount(text)
        && !Text.fold(text).equals(Text.fold(row.who().text()))) {
      other
          .content()
          .error(
              "The days from here on seem to be someone else's than %s. Keep the people in one order."
                  .formatted(Text.quote(row.who().text())));
    } else if (!isStaff.test(text)) {
      unreadColumns
          .computeIfAbsent(
              List.of(heading.position().file(), heading.position().column()),
              key -> new UnreadColumn(heading, new ArrayList<>(), List.of()))
          .texts()
          .add(text);
    }
  }
}
