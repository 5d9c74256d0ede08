package org.wardline.files.forms;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;
import org.wardline.files.table.Column;
import org.wardline.files.table.FilePosition;
import org.wardline.files.write.TableText;

/** A sheet to fill in: a title, what each column is for, the headings, and ruled rows. */
final class FormSheet {
  private static final String INK = "1F3A5F";

  private static final int HELP_ROW = 1;
  private static final int HEADING_ROW = 2;
  private static final int FIRST_ROW = 3;
  private static final int RULED_ROWS = 24;

  /** Drop-downs and formats reach this far down, past the ruled rows. */
  private static final int LAST_ROW = 499;

  /**
   * A spreadsheet would turn the id 007 into 7, drop the 0 of a phone number, and read 3/1 in its
   * own order.
   */
  private static final Set<String> TEXT_COLUMNS =
      Set.of(
          "id",
          "who",
          "with",
          "phone",
          "days",
          "code",
          "start",
          "end",
          "period",
          "pattern",
          "target_hours",
          "hours_balance",
          "leave_hours");

  private final Worksheet sheet;
  private final TableText table;

  FormSheet(Worksheet sheet, String title, TableText table) {
    this.sheet = sheet;
    this.table = table;
    int lastColumn = table.headings().size() - 1;
    sheet.value(0, 0, title);
    sheet.style(0, 0).bold().fontSize(14).fontColor(INK).verticalAlignment("center").set();
    sheet.rowHeight(0, 28);
    sheet.rowHeight(HELP_ROW, 50);
    sheet.rowHeight(HEADING_ROW, 20);
    for (int column = 0; column <= lastColumn; column++) {
      fill(column);
    }
    sheet.freezePane(1, FIRST_ROW);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(HEADING_ROW);
  }

  private void fill(int column) {
    String heading = table.headings().get(column);
    List<Column> named = table.layout().columns();
    boolean text = TEXT_COLUMNS.contains(heading);
    if (column < named.size()) {
      sheet.value(HELP_ROW, column, named.get(column).help());
    }
    if (heading.matches("\\d{4}-\\d\\d-\\d\\d")) {
      sheet.value(HEADING_ROW, column, LocalDate.parse(heading));
    } else {
      sheet.value(HEADING_ROW, column, heading);
    }
    for (int row = 0; row < table.rows().size(); row++) {
      String value = table.rows().get(row).get(column);
      if (!text && value.matches("(0|[1-9]\\d{0,8})(\\.\\d*[1-9])?")) {
        sheet.value(FIRST_ROW + row, column, new BigDecimal(value));
      } else if (!value.isEmpty()) {
        sheet.value(FIRST_ROW + row, column, value);
      }
    }
    style(column, text ? "@" : "General");
  }

  private void style(int column, String format) {
    boolean day = column >= table.layout().columns().size();
    String alignment = day ? "center" : "left";
    int indent = day ? 0 : 1;
    sheet.width(column, day ? 16 : 20);
    sheet.style(column).format(format).horizontalAlignment(alignment).indent(indent).set();
    sheet
        .style(HELP_ROW, column)
        .fontSize(9)
        .fontColor("555555")
        .wrapText(true)
        .horizontalAlignment("left")
        .indent(1)
        .verticalAlignment("bottom")
        .set();
    sheet
        .style(HEADING_ROW, column)
        .bold()
        .fontColor("FFFFFF")
        .fillColor(INK)
        .format(day ? "ddd d mmm" : "General")
        .horizontalAlignment(alignment)
        .indent(indent)
        .verticalAlignment("center")
        .set();
    sheet
        .range(FIRST_ROW, column, FIRST_ROW + Math.max(table.rows().size(), RULED_ROWS) - 1, column)
        .style()
        .format(format)
        .horizontalAlignment(alignment)
        .indent(indent)
        .borderStyle(BorderStyle.THIN)
        .borderColor("C8CDD3")
        .set();
  }

  Worksheet sheet() {
    return sheet;
  }

  /** The cells under a heading, as a source for drop-downs. */
  Range column(String heading) {
    int column = table.headings().indexOf(heading);
    return sheet.range(FIRST_ROW, column, LAST_ROW, column);
  }

  /** One cell under a heading, by its row in the table. */
  Range cell(int row, String heading) {
    int column = table.headings().indexOf(heading);
    return sheet.range(FIRST_ROW + row, column, FIRST_ROW + row, column);
  }

  /** The cells under the days, which follow the named columns. */
  Range days() {
    return sheet.range(
        FIRST_ROW, table.layout().columns().size(), LAST_ROW, table.headings().size() - 1);
  }

  /** One explanation over all the days. */
  void explainDays(String help) {
    Range days = days();
    sheet.value(HELP_ROW, days.getLeft(), help);
    sheet.range(HELP_ROW, days.getLeft(), HELP_ROW, days.getRight()).merge();
  }

  /** Colours the days that end in a word, such as "like" and "Night like". */
  void colourDays(String word, String colour) {
    Range days = days();
    String corner = FilePosition.letter(days.getLeft()) + (days.getTop() + 1);
    String test =
        "RIGHT(CONCATENATE(\" \",%s),%s)=\" %s\"".formatted(corner, word.length() + 1, word);
    days.style().fillColor(colour).set(new ConditionalFormattingExpressionRule(test, true));
  }

  /** A drop-down that takes other text too, such as a list. */
  static void offer(Range cells, Range choices) {
    cells.validateWithList(choices).allowBlank(true).showErrorMessage(false);
  }

  /** A drop-down that warns of other text. */
  static void expect(Range cells, Range choices) {
    cells
        .validateWithList(choices)
        .allowBlank(true)
        .showErrorMessage(true)
        .errorStyle(DataValidationErrorStyle.WARNING)
        .errorTitle("Not in the list")
        .error("This is not one of the choices. Keep it anyway?");
  }
}
