package org.wardline.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** A table as Excel opens it by a double click: UTF-8 with a byte-order mark, and no formulas. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern SIGNED_WORD = Pattern.compile("[-+@][\\p{L}\\p{N} _.]*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final StringBuilder text = new StringBuilder("\uFEFF");

  private record Key(String text) {}

  public Csv(String... headings) {
    row((Object[]) headings);
  }

  /** For a long row of headings, written with commas as in the file. */
  public static Csv withHeadings(String headings) {
    return new Csv(headings.split(",", -1));
  }

  /**
   * Marks an id, ward, town or the like, which programs match against the input. One such as -7 or
   * +ICU can compute nothing, and is left exactly as it is.
   */
  public static Object key(@Nullable String text) {
    return new Key(text == null ? "" : text);
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe. Null is an empty cell. */
  public Csv row(@Nullable Object... cells) {
    text.append(
        Arrays.stream(cells)
            .map(cell -> quoted(format(cell)))
            .collect(Collectors.joining(",", "", "\r\n")));
    return this;
  }

  public byte[] bytes() {
    return text.toString().getBytes(UTF_8);
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Key key) {
      return SIGNED_WORD.matcher(key.text()).matches() ? key.text() : asText(key.text());
    }
    if (cell instanceof BigDecimal amount) {
      return amount.toPlainString();
    }
    if (cell instanceof Number) {
      return cell.toString();
    }
    return cell == null ? "" : asText(cell.toString());
  }

  private static String asText(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /**
   * Left to choose, Commons CSV does not quote a semicolon or a tab. Excel splits cells at those in
   * many countries, which would let a name such as a;=1+1 start a formula.
   */
  private static String quoted(String text) {
    return NEEDS_QUOTES.matcher(text).find() ? QUOTED.format(text) : text;
  }
}
