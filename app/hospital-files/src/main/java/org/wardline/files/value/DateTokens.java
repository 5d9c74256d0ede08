package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text, cut into the numbers and words of which dates are made. */
public record DateTokens(List<String> tokens, boolean joinsNumbers) {
  /** A name may be in pieces, as terça-feira and 3月 are. */
  public static final int LONGEST_NAME = 4;

  private static final int LONGEST = 60;
  public static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]0+)?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern RANGE_OF_DAYS = Pattern.compile("\\d+-\\d+[./]\\d+");
  private static final Pattern JOINED_NUMBERS = Pattern.compile("\\d[./-]\\d");

  /** A time in another zone may fall on another date, so an offset passes only at midnight. */
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:t|,? )(?:00:00(?::00(?:\\.0+)?)? ?(?:z|utc|[+-]\\d\\d:?\\d\\d)"
              + "|\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?)$");

  /** A number loses its ending, as in 4th, 1er and 4日. */
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+)(?:(?:st|nd|rd|th|er|o)\\b|[年日号년일])?|[\\p{L}\\p{M}]+|:");

  private static final Set<String> FILLERS =
      Set.of("of", "the", "de", "del", "den", "le", "el", "r", "г", "יום");
  private static final DateTokens NONE = new DateTokens(List.of(), false);

  /** For a cell that may hold one date. There are no tokens if it surely does not. */
  public static DateTokens ofCell(String text) {
    if (text.length() > LONGEST) {
      return NONE;
    }
    String date = TIME_OF_DAY.matcher(Text.fold(text)).replaceFirst("");
    Matcher serial = SERIAL.matcher(date);
    Matcher compact = COMPACT.matcher(date);
    if (serial.matches()) {
      date = SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(serial.group(1))).toString();
    } else if (compact.matches()) {
      date = compact.replaceFirst("$1-$2-$3");
    }
    return RANGE_OF_DAYS.matcher(date).matches()
        ? NONE
        : new DateTokens(split(date), JOINED_NUMBERS.matcher(date).find());
  }

  /** The numbers, words and colons of any text. */
  public static List<String> split(String text) {
    return TOKEN
        .matcher(Text.fold(text))
        .results()
        .map(
            it ->
                it.group(1) != null
                    ? it.group(1)
                    : it.group().equals(":") ? ":" : Language.key(it.group()))
        .toList();
  }

  public static boolean isNumber(String token) {
    return !token.isEmpty() && token.length() <= 4 && Character.isDigit(token.charAt(0));
  }

  /** The pieces of a name as one word. Two numbers are never such pieces, and give no word. */
  public static String join(List<String> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    return pieces.stream().filter(DateTokens::isNumber).count() > 1 ? "" : String.join("", pieces);
  }

  public static boolean isFiller(String token) {
    return FILLERS.contains(token);
  }

  public boolean hasWords() {
    return !tokens.stream().allMatch(DateTokens::isNumber);
  }

  public boolean hasNumbers() {
    return tokens.stream().anyMatch(DateTokens::isNumber);
  }

  /** Every reading in one language. In Spanish, "mar 5" has two: Tuesday the 5th, and 5 March. */
  public List<DateWords> readIn(Language language) {
    List<DateWords> readings = new ArrayList<>();
    if (!tokens.isEmpty()) {
      read(language, 0, new DateWords(List.of(), Set.of(), Set.of(), true), readings);
    }
    return readings;
  }

  private void read(Language language, int at, DateWords sofar, List<DateWords> readings) {
    if (at == tokens.size()) {
      readings.add(sofar);
      return;
    }
    int before = readings.size();
    for (int end = Math.min(tokens.size(), at + LONGEST_NAME);
        end > at && readings.size() == before;
        end--) {
      String word = join(tokens.subList(at, end));
      Set<Month> months = language.months(word, end > at + 1);
      Set<DayOfWeek> weekdays = language.weekdays(word, end > at + 1);
      // Neither "4-10 Jan" nor "mar 12/01" is a day of that month in some far year.
      if (!months.isEmpty() && sofar.months().isEmpty() && !joinsNumbers) {
        boolean exact = sofar.exact() && !language.months(word, true).isEmpty();
        read(
            language,
            end,
            new DateWords(sofar.numbers(), months, sofar.weekdays(), exact),
            readings);
      }
      if (!weekdays.isEmpty() && sofar.weekdays().isEmpty()) {
        boolean exact = sofar.exact() && !language.weekdays(word, true).isEmpty();
        read(
            language,
            end,
            new DateWords(sofar.numbers(), sofar.months(), weekdays, exact),
            readings);
      }
    }
    String token = tokens.get(at);
    if (readings.size() == before && isNumber(token) && sofar.numbers().size() < 3) {
      List<String> numbers = Stream.concat(sofar.numbers().stream(), Stream.of(token)).toList();
      read(
          language,
          at + 1,
          new DateWords(numbers, sofar.months(), sofar.weekdays(), sofar.exact()),
          readings);
    } else if (readings.size() == before && isFiller(token)) {
      read(language, at + 1, sofar, readings);
    }
  }
}
