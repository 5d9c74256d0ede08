package org.wardline.files.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table, whose other numbers tell what 1,234 means. */
public enum Numbers {
  DECIMAL_POINT,
  DECIMAL_COMMA,
  UNKNOWN_MARK;

  private static final int LONGEST = 40;

  /** Spreadsheets keep 15 digits. What follows them is noise, as in 99.900000000000006. */
  public static final MathContext SPREADSHEET_PRECISION = new MathContext(15);

  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("([+-]?\\d+):([0-5]\\d)(?::00)?");
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])(?:\\d{2,3}\\1)*\\d{3}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern FRACTION =
      Pattern.compile("[^\\d.,]{0,4}(?:\\d+|\\d{1,3}(?:[., ']\\d{3})+)([.,])\\d\\d?[^\\d.,]{0,4}");

  /** The decimal mark that the cells show, or {@code usual} if they show none. */
  public static Numbers among(Stream<String> cells, Numbers usual) {
    return cells
        .filter(cell -> cell.length() <= LONGEST && (cell.contains(".") || cell.contains(",")))
        .map(FRACTION::matcher)
        .filter(Matcher::matches)
        .map(fraction -> fraction.group(1).equals(".") ? DECIMAL_POINT : DECIMAL_COMMA)
        .reduce((a, b) -> a == b ? a : UNKNOWN_MARK)
        .orElse(usual);
  }

  public int whole(String text, int least, int most) {
    BigDecimal number = decimal(text, least, most);
    if (number.scale() > 0) {
      throw new UnreadableException(text, "is not a whole number. Round it up or down.");
    }
    return number.intValueExact();
  }

  /** Hours, written as 37.5 or 37:30, in minutes. */
  public int minutes(String text, int leastHours, int mostHours) {
    Matcher clock = HOURS_AND_MINUTES.matcher(Text.fold(text));
    if (!clock.matches()) {
      return (int) Math.round(60 * decimal(text, leastHours, mostHours).doubleValue());
    }
    int hours = whole(clock.group(1), leastHours, mostHours);
    int minutes =
        60 * hours + (clock.group(1).startsWith("-") ? -1 : 1) * Integer.parseInt(clock.group(2));
    if (minutes < 60 * leastHours || minutes > 60 * mostHours) {
      throw outOfRange(text, leastHours, mostHours);
    }
    return minutes;
  }

  /** The number, without trailing zeros. */
  public BigDecimal decimal(String text, long least, long most) {
    BigDecimal number = parse(text).round(SPREADSHEET_PRECISION).stripTrailingZeros();
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw outOfRange(text, least, most);
    }
    return number;
  }

  private static UnreadableException outOfRange(String text, long least, long most) {
    return new UnreadableException(
        text, "is out of range. Write a number from " + least + " to " + most + ".");
  }

  private BigDecimal parse(String text) {
    String digits = Text.fold(text).replace('٫', '.').replace('٬', ' ');
    if (digits.length() <= LONGEST) {
      Matcher twoWays = TWO_WAYS.matcher(digits);
      if (twoWays.matches() && this == UNKNOWN_MARK) {
        throw new UnreadableException(
            text,
            "could have thousands or decimals. Write it without a thousands separator, or with a"
                + " fourth decimal.");
      }
      boolean thousands =
          twoWays.matches() && twoWays.group(1).equals(this == DECIMAL_POINT ? "," : ".");
      if (!thousands && PLAIN.matcher(digits).matches()) {
        return new BigDecimal(digits.replace(',', '.'));
      }
      Matcher grouped = GROUPED.matcher(digits);
      if (grouped.matches()) {
        return new BigDecimal(digits.replace(grouped.group(1), "").replace(',', '.'));
      }
    }
    throw new UnreadableException(text, "is not a number. Write it in digits.");
  }
}
