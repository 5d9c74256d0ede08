package org.wardline.files.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Table;
import org.wardline.files.value.Text;

/** Headings of days, with the title above them and the rows below them, up to the next headings. */
final class Block {
  private final GridSheet sheet;
  private final BlockHeadings headings;
  private final List<TextRow> above;
  private final List<TextRow> rows;
  private final Table table;
  private final List<Integer> whoColumns;
  private final Set<String> people;

  Block(
      GridSheet sheet,
      List<TextRow> above,
      BlockHeadings headings,
      List<TextRow> rows,
      Predicate<String> isPerson) {
    this.sheet = sheet;
    this.headings = headings;
    this.above = above;
    this.rows = rows.stream().filter(row -> !row.isComment()).toList();
    this.table = sheet.under(headings.asOneRow());
    this.whoColumns = findPeople(isPerson);
    this.people = findNames();
  }

  /** The id and the name or, failing those headings, the column that looks most like people. */
  private List<Integer> findPeople(Predicate<String> isPerson) {
    List<Integer> headed =
        Stream.of(headings.column(GridWords::isId), headings.column(GridWords::isName))
            .flatMap(Optional::stream)
            .toList();
    if (!headed.isEmpty()) {
      return headed;
    }
    // In demand, the rows are of shifts.
    List<Integer> labels =
        otherColumns().stream()
            .filter(
                column ->
                    !shiftColumn().equals(Optional.of(column))
                        || rows.stream().anyMatch(row -> isPerson.test(row.text(column))))
            .toList();
    for (Predicate<String> test :
        List.<Predicate<String>>of(
            isPerson,
            text -> text.chars().anyMatch(Character::isLetter),
            text -> !text.isEmpty())) {
      List<Long> counts =
          labels.stream()
              .map(
                  column ->
                      rows.stream().map(row -> row.text(column)).distinct().filter(test).count())
              .toList();
      long most = counts.stream().reduce(0L, Math::max);
      if (most > 0) {
        return List.of(labels.get(counts.indexOf(most)));
      }
    }
    return List.of();
  }

  GridSheet sheet() {
    return sheet;
  }

  BlockHeadings headings() {
    return headings;
  }

  /** The rows of titles and of month bands. */
  List<TextRow> above() {
    return above;
  }

  List<TextRow> rows() {
    return rows;
  }

  List<Integer> whoColumns() {
    return whoColumns;
  }

  Optional<Integer> shiftColumn() {
    return headings.column(GridWords::isShift);
  }

  /** The columns that are for no day, and hold something. */
  List<Integer> otherColumns() {
    BitSet filled = new BitSet();
    rows.forEach(
        row ->
            IntStream.range(0, row.cells().size())
                .filter(it -> !row.text(it).isEmpty())
                .forEach(filled::set));
    return filled.stream().filter(column -> !headings.columns().contains(column)).boxed().toList();
  }

  /** The column that names a row's person, or that should. */
  int whoColumn(TextRow row) {
    return whoColumns.stream()
        .filter(column -> !row.text(column).isEmpty())
        .findFirst()
        .orElse(whoColumns.isEmpty() ? 0 : whoColumns.get(0));
  }

  Set<String> people() {
    return people;
  }

  private Set<String> findNames() {
    return rows.stream()
        .filter(row -> !Table.isTotal(row.firstText()))
        .map(row -> Text.fold(row.text(whoColumn(row))))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Whether anyone has an entry in the column. A count of 0 is none. */
  boolean isFilled(int column) {
    return rows.stream()
        .anyMatch(row -> !row.text(column).isEmpty() && !row.text(column).equals("0"));
  }

  /**
   * Whether nothing is entered under the days, or in a column beside them that may be meant as one.
   */
  boolean isBlank() {
    return IntStream.rangeClosed(headings.columns().first() - 1, headings.columns().last() + 1)
        .filter(column -> column >= 0 && !whoColumns.contains(column))
        .noneMatch(
            column ->
                headings.columns().contains(column)
                    ? isFilled(column)
                        || rows.stream().anyMatch(row -> !sheet.fill(row, column).isEmpty())
                    : rows.stream()
                        .anyMatch(row -> row.text(column).chars().anyMatch(Character::isLetter)));
  }

  Cell cell(TextRow row, int column) {
    return sheet.cell(table, row, column);
  }

  Cell heading(int column) {
    return cell(headings.asOneRow(), column);
  }

  /** Where a fault of all the headings is reported. */
  Cell corner() {
    return heading(headings.columns().first());
  }
}
