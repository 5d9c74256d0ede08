package org.wardline.reports.office;

import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The look that all sheets share: a title, a subtitle, and a row of headings. */
final class Sheets {
  static final int HEADINGS = 2;
  static final int FIRST_ROW = 3;
  static final String QUIET_INK = "55616E";

  private static final String HEADING_FILL = "1F3A54";

  private Sheets() {}

  /** A sheet that prints one page wide, with its headings on every page. */
  static Worksheet add(Workbook book, String name, String title, String subtitle) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.hideGridLines();
    sheet.pageOrientation("landscape");
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0, HEADINGS);
    sheet.freezePane(1, FIRST_ROW);
    sheet.value(0, 0, title);
    plain(sheet.style(0, 0)).bold().fontSize(16).set();
    sheet.rowHeight(0, 24);
    sheet.value(1, 0, subtitle);
    plain(sheet.style(1, 0)).fontColor(QUIET_INK).verticalAlignment("top").set();
    sheet.rowHeight(1, 22);
    sheet.rowHeight(HEADINGS, 20);
    return sheet;
  }

  static void heading(Worksheet sheet, int column, String text, double width) {
    sheet.width(column, width);
    text(sheet, HEADINGS, column, text).bold().fontColor("FFFFFF").fillColor(HEADING_FILL).set();
  }

  /** The text format keeps it text even when somebody edits the cell. */
  static StyleSetter text(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, text);
    }
    // Excel shows long text in that format as a row of hashes.
    return text.length() > 255 ? cell(sheet, row, column) : cell(sheet, row, column).format("@");
  }

  static StyleSetter plain(StyleSetter style) {
    return style
        .fontName("Arial")
        .fontSize(10)
        .horizontalAlignment("left")
        .verticalAlignment("center");
  }

  /** Makes a row tall enough for its rows of text. Programs do not, until somebody edits a cell. */
  static void fit(Worksheet sheet, int row, int textRows) {
    sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, 13.5 * textRows + 5));
  }

  /** How many rows the text wraps into. */
  static int textRows(String text, int width) {
    return text.lines().mapToInt(row -> 1 + row.length() / (width + 1)).sum();
  }

  static StyleSetter cell(Worksheet sheet, int row, int column) {
    return plain(sheet.style(row, column))
        .borderStyle(BorderStyle.THIN)
        .borderColor("C9D1DA")
        .wrapText(true);
  }
}
