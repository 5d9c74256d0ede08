package org.wardline.files.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;

/** The rows of a sheet under its headings, without the title above and the totals below. */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile("(?:(?:grand |sub-?)?totals?|סה\"?כ)(?:[ :(].*)?|sum:");

  private final Sheet sheet;
  private final Diagnostics diagnostics;
  private final TextRow header;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Layout layout;
  private @Nullable Numbers numbers;

  private Table(
      Sheet sheet,
      Layout layout,
      TextRow header,
      List<TextRow> textRows,
      Diagnostics diagnostics,
      boolean keepTotals) {
    this.sheet = sheet;
    this.layout = layout;
    this.header = header;
    this.diagnostics = diagnostics;
    List<String> keywords = Headings.keywords(header);
    layout.columns().forEach(column -> indexes.put(column.name(), column.indexIn(keywords)));
    for (TextRow textRow : textRows) {
      if (textRow.number() > header.number()
          && !textRow.cells().equals(header.cells())
          && !isStruckOut(textRow)) {
        add(textRow, keepTotals);
      }
    }
  }

  /** A table with no rows of its own, for a reader that picks cells by {@link #cell}. */
  public static Table headedBy(Sheet sheet, TextRow header, Diagnostics diagnostics) {
    return new Table(sheet, new Layout(""), header, List.of(), diagnostics, false);
  }

  /** A cell at any row and column of the sheet. */
  public Cell cell(int row, int column, String text) {
    return new Row(this, new TextRow(row, List.of())).get(column).holding(text);
  }

  /** Finds the headings. Empty, with an error, if a required one is missing. */
  public static Optional<Table> of(Sheet sheet, Layout layout, Diagnostics diagnostics) {
    return Headings.find(sheet, layout, diagnostics)
        .map(header -> new Table(sheet, layout, header, sheet.rows(), diagnostics, false));
  }

  /** As {@link #of}, for a reader that knows the rows of totals by itself. */
  public static Optional<Table> keepingTotals(Sheet sheet, Layout layout, Diagnostics diagnostics) {
    return Headings.find(sheet, layout, diagnostics)
        .map(header -> new Table(sheet, layout, header, sheet.rows(), diagnostics, true));
  }

  /** To strike out the name or the first column is to strike out the row. */
  private boolean isStruckOut(TextRow row) {
    return Stream.concat(
            layout.columns().stream().limit(1),
            layout.columns().stream().filter(it -> it.name().equals("name")))
        .anyMatch(column -> sheet.isStruckOut(row, indexOf(column)));
  }

  Sheet sheet() {
    return sheet;
  }

  private void add(TextRow textRow, boolean keepTotals) {
    String first = textRow.firstText();
    boolean last = textRow.number() == sheet.rows().get(sheet.rows().size() - 1).number();
    boolean sumsUp =
        (isTotal(first) && !isOfOrganisation(textRow)) || (last && first.equalsIgnoreCase("sum"));
    if (!textRow.isComment() && (keepTotals || !sumsUp)) {
      rows.add(new Row(this, textRow));
    } else {
      diagnostics.remark(
          new FilePosition(sheet.source(), textRow.number(), ""),
          "A row of totals or a comment is not read.");
    }
  }

  /** Whether a row that starts like a total is about a ward or a company, such as Total Cabs. */
  private boolean isOfOrganisation(TextRow row) {
    String first = row.firstText();
    List<Column> required = layout.required();
    return first.matches("(?i)totals? \\p{L}.*")
        && layout.columns().stream()
            .filter(it -> row.text(indexOf(it)).equals(first))
            .allMatch(Column::namesOrganisations)
        && 2 * required.stream().filter(it -> !row.text(indexOf(it)).isEmpty()).count()
            > required.size();
  }

  /** Whether a heading, or a row's first cell, announces totals. */
  public static boolean isTotal(String text) {
    return TOTAL.matcher(Text.fold(text)).matches();
  }

  /** Whether a heading, or a row's first cell, announces remarks. */
  public static boolean isRemarks(String text) {
    return UnreadColumn.REMARKS.matcher(Text.keyword(text)).matches();
  }

  public List<Row> rows() {
    return rows;
  }

  /** The first rows, with an error if there are more. */
  public List<Row> rows(int most) {
    if (rows.size() > most) {
      diagnostics.error(
          rows.get(most).position(),
          "The %s table may have at most %s rows. Remove some.".formatted(layout.name(), most));
    }
    return rows.subList(0, Math.min(most, rows.size()));
  }

  /** The text of every item in a column. */
  public List<String> items(Column column) {
    return rows.stream().flatMap(row -> row.get(column).items().stream()).map(Cell::text).toList();
  }

  public Row headings() {
    return new Row(this, header);
  }

  public FilePosition position() {
    return new FilePosition(sheet.source());
  }

  public boolean has(Column column) {
    return indexOf(column) >= 0;
  }

  /** The positions of the columns that the layout does not name. */
  public List<Integer> otherColumns() {
    int width = TextRow.width(sheet.rows());
    return IntStream.range(0, width).filter(i -> !indexes.containsValue(i)).boxed().toList();
  }

  /** Tells of each column that holds something and is neither in the layout nor {@code used}. */
  public Table reportOtherColumns(Predicate<Integer> used) {
    List<String> absent =
        layout.columns().stream().filter(column -> !has(column)).map(Column::name).toList();
    for (int index : otherColumns()) {
      if (!used.test(index)) {
        rows.stream()
            .map(row -> row.get(index))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .ifPresent(first -> reportUnused(index, first, absent));
      }
    }
    return this;
  }

  private void reportUnused(int index, Cell first, List<String> absent) {
    Cell heading = headings().get(index);
    String keyword = Text.keyword(heading.text());
    Optional<String> meant = Spelling.slipFor(heading.text(), absent);
    if (index >= header.cells().size()) {
      first.error(
          Text.quote(first.text())
              + " stands under no heading. Give the column one, or put quotes around a value that"
              + " has a comma in it.");
    } else if (layout.headings().stream().map(Text::keyword).anyMatch(keyword::equals)) {
      int twin = Headings.keywords(header).indexOf(keyword);
      // Cells that are merged across columns say everything twice.
      if (rows.stream().anyMatch(row -> !row.get(index).text().equals(row.get(twin).text()))) {
        heading.error("Two columns have this heading. Remove or rename one.");
      }
    } else if (meant.isPresent()) {
      heading.error("There is no such column." + Spelling.didYouMean(meant.get()));
    } else {
      new UnreadColumn(heading, filled(index), filled(indexes.getOrDefault("date", -1)))
          .report(diagnostics);
    }
  }

  private List<String> filled(int column) {
    return rows.stream().map(row -> row.get(column).text()).filter(it -> !it.isEmpty()).toList();
  }

  /** The column's position, or -1. */
  public int indexOf(Column column) {
    return indexes.getOrDefault(column.name(), -1);
  }

  String label(int index) {
    String heading = header.text(index);
    return heading.isEmpty() || heading.length() > 40 ? FilePosition.letter(index) : heading;
  }

  Numbers numbers() {
    if (numbers == null) {
      numbers = sheet.numbers();
    }
    return numbers;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }
}
