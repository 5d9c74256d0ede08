package org.wardline.files.invoice;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.negotiation.week.RideIds;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.invoice.InvoiceRow;

/** A supplier's invoice, with one row for each ride, as a workbook or as text. */
public final class InvoiceFile {
  private static final Column DATE =
      Column.required(
          "date", "The day of the ride.", "ride date", "trip date", "service date", "day");
  private static final Column RIDE =
      Column.required(
          "ride",
          "The ride's id from the run sheet.",
          "ride id",
          "id",
          "reference",
          "ref",
          "booking");
  private static final Column TIME =
      Column.optional("time", "When the ride was driven.", "start", "departure");
  private static final Column LINE = Column.optional("line", "The transport line.", "route");
  private static final Column DIRECTION = Column.optional("direction", "Write pickup or return.");
  private static final Column AMOUNT =
      Column.required(
          "amount", "What the ride costs.", "net", "cost", "fare", "price", "charge", "total");
  private static final Layout COLUMNS =
      new Layout("invoice", DATE, TIME, LINE, DIRECTION, RIDE, AMOUNT);
  private static final Layout BY_DATE = COLUMNS.withOptional(RIDE);
  private static final Layout BY_ID = COLUMNS.withOptional(DATE);

  private static final Keywords<String> DIRECTIONS =
      new Keywords<String>("a direction")
          .with("pickup", "pickup", "in", "inbound", "to hospital", "to the hospital")
          .with(
              "return", "return", "out", "outbound", "home", "from hospital", "from the hospital");

  /** Midnight is what programs add to a date that has no time. */
  private static final Pattern TIME_AFTER_DATE =
      Pattern.compile(
          "(?i).*[ T](?!00:00|12:00(?::00)? ?am)(?<!:)(\\d\\d?:\\d\\d(?::00)?(?: ?[ap]m)?)");

  private final Table table;
  private final Amounts amounts;
  private final Dates dates;
  private final Names lines = new Names("a line", "");

  private InvoiceFile(
      Table table, String currency, List<String> knownLines, BillingDates expected) {
    this.table = table;
    amounts = new Amounts(Currency.getInstance(currency));
    dates =
        new Dates(
            table.rows().stream().map(row -> row.get(DATE).text()).toList(),
            List.of(new DateSpan(expected.from(), expected.to().plusDays(1))),
            null);
    knownLines.forEach(lines::define);
  }

  /**
   * Reads the rides. The expected dates settle whether the day or the month comes first.
   *
   * @throws BadInputException with every error, each at its row and column
   */
  public static List<InvoiceRow> read(
      Path path,
      String currency,
      List<String> lines,
      BillingDates expected,
      Consumer<String> notices) {
    UserFile file = new UserFile(path, path.toString());
    Diagnostics diagnostics = new Diagnostics("the invoice");
    List<Sheet> sheets = Folder.of(file, currency, diagnostics).allSheets();
    diagnostics.throwIfErrors();
    Sheet sheet = withRides(sheets, file);
    Optional<Table> table =
        Table.of(
            sheet,
            Headings.areIn(sheet, BY_DATE) || !Headings.areIn(sheet, BY_ID) ? BY_DATE : BY_ID,
            diagnostics);
    List<InvoiceRow> rows =
        table
            .map(
                it ->
                    new InvoiceFile(
                            it.reportOtherColumns(index -> false), currency, lines, expected)
                        .rows())
            .orElse(List.of());
    diagnostics.throwIfErrors();
    diagnostics.notices().forEach(notices);
    return rows;
  }

  /** A workbook may have other sheets too, such as a covering page. */
  private static Sheet withRides(List<Sheet> sheets, UserFile file) {
    if (sheets.isEmpty()) {
      throw new BadInputException(
          file.position() + ": This holds no table. Give the invoice as an .xlsx or CSV file.");
    }
    List<Sheet> headed =
        sheets.stream()
            .filter(sheet -> Headings.areIn(sheet, BY_DATE) || Headings.areIn(sheet, BY_ID))
            .toList();
    if (headed.size() > 1) {
      throw new BadInputException(
          "%s and %s both list rides. Put all the invoice's rides on one sheet."
              .formatted(headed.get(0).source(), headed.get(1).source()));
    }
    return headed.isEmpty() ? sheets.get(0) : headed.get(0);
  }

  private List<InvoiceRow> rows() {
    List<Row> rows = table.rows();
    int end = rows.size();
    while (end > 0 && !mayBeARide(rows.get(end - 1))) {
      Row below = rows.get(--end);
      if (!below.get(AMOUNT).isEmpty()) {
        below.get(AMOUNT).notice("This row has no date, so it is not read as a ride.");
      }
    }
    return rows.subList(0, end).stream().flatMap(row -> ride(row).stream()).toList();
  }

  /** Below the rides, an invoice has rows such as its tax and its terms of payment. */
  private boolean mayBeARide(Row row) {
    return dates.isDate(row.get(DATE).text())
        || dayInId(row).isPresent()
        || DIRECTIONS.find(row.get(DIRECTION).text()).isPresent()
        || lines.has(row.get(LINE).text());
  }

  private Optional<InvoiceRow> ride(Row row) {
    Optional<LocalDate> day =
        dayInId(row)
            .filter(it -> row.get(DATE).isEmpty())
            .or(() -> row.get(DATE).required(dates::parse));
    Optional<String> id = row.get(RIDE).optional(Text::name);
    Optional<LocalTime> time = timeCell(row).optional(Times::time);
    Optional<String> line = row.get(LINE).optional(text -> lines.find(text).orElse(text));
    Optional<String> direction = row.get(DIRECTION).optional(DIRECTIONS::parse);
    Optional<Long> amount =
        row.get(AMOUNT).required(text -> amounts.minorUnits(text, row.numbers()));
    return day.isPresent() && amount.isPresent()
        ? Optional.of(
            new InvoiceRow(
                row.position().row(),
                id.orElse(null),
                day.get(),
                time.orElse(null),
                line.orElse(null),
                direction.orElse(null),
                amount.get()))
        : Optional.empty();
  }

  private static Optional<LocalDate> dayInId(Row row) {
    return RideIds.timeIn(row.get(RIDE).text()).map(LocalDateTime::toLocalDate);
  }

  private static Cell timeCell(Row row) {
    Matcher both = TIME_AFTER_DATE.matcher(row.get(DATE).text());
    return row.get(TIME).isEmpty() && both.matches()
        ? row.get(DATE).holding(both.group(1))
        : row.get(TIME);
  }
}
