package org.wardline.files.grid;

import java.time.Month;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wardline.files.value.DateTokens;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Language;
import org.wardline.files.value.Text;

/** Finds the months, days, weeks and years that one cell of a title names, in any language. */
final class TitleText {
  private static final int LONGEST = 300;
  private static final int SHORTEST_FULL_MONTH = 4;
  private static final int MOST_YEARS_AWAY = 15;
  private static final int LONGEST_ROTATION = 6;
  private static final Pattern MONTH_IN_DIGITS =
      Pattern.compile(
          "(?<![\\d./-])(?:(0?[1-9]|1[0-2])[./-](20\\d\\d)|(20\\d\\d)[./-](0[1-9]|1[0-2]))(?![\\d./-])");
  private static final Pattern DATE_IN_DIGITS =
      Pattern.compile(
          "(?<![\\d./])(?:(\\d{4}([./-])\\d\\d?\\2\\d\\d?|\\d\\d?([./-])\\d\\d?\\3(?:\\d{4}|\\d\\d(?![./])))|\\d\\d?[./]\\d\\d?)(?!\\d)");
  private static final Pattern RANGE =
      Pattern.compile(
          "[\\d.] ?- ?\\d|\\p{L}\\.? ?[-/] ?\\p{L}| - |\\.\\.| (to|until|bis|au|al|tot|till) ");
  private static final Pattern TWO_YEARS = Pattern.compile("(20\\d\\d)[/-](\\d\\d)(?![\\d./-])");

  /** A date after one of these says when the sheet was made or is due, and not what it is for. */
  private static final Set<String> STAMPS =
      Set.of(
          "printed",
          "updated",
          "issued",
          "created",
          "exported",
          "revised",
          "version",
          "by",
          "due",
          "deadline",
          "as",
          "stand");

  /** A number after one of these is no day. */
  private static final Set<String> NUMBERED =
      Set.of("ward", "unit", "team", "floor", "station", "service", "מחלקה");

  /** Each is short for a month somewhere, but far more often heads a column or names a ward. */
  private static final Pattern EVERYDAY = Pattern.compile("[a-z]{1,2}|num|ime|kat|lab|mat|ped");

  private static final Set<String> MONTH_LABELS =
      Set.of("month", "monat", "mois", "mes", "mese", "maand");

  private final List<Mention> mentions = new ArrayList<>();
  private final Set<Integer> years = new TreeSet<>();
  private final Set<Integer> stampYears = new HashSet<>();
  private final List<Language> languages;
  private final boolean range;
  private final boolean ofWeek;
  private final List<String> tokens;
  private final String before;
  private final int nearYear;
  private int week;
  private boolean calendarWeek;

  /**
   * Reads a cell.
   *
   * @param before the cell to its left, which may say what it is
   * @param languages those of the grid's weekdays, which settle a month that languages disagree on
   */
  TitleText(String before, String cell, List<Language> languages, TablePeriod period) {
    String text = Text.fold(cell.substring(0, Math.min(LONGEST, cell.length())));
    this.before = Text.keyword(before);
    this.languages = languages;
    this.nearYear = period.firstDay().getYear();
    this.range = RANGE.matcher(text).find();
    this.ofWeek =
        text.contains("w/")
            || DateTokens.split(before + " " + text).stream().anyMatch(GridWords::isWeek);
    this.tokens = DateTokens.split(readDigits(text, period));
    for (int at = 0; at < tokens.size(); at++) {
      at += readMonth(at) - 1;
    }
    IntStream.range(0, tokens.size()).forEach(this::readNumber);
  }

  /** Returns the text without what was read. */
  private String readDigits(String text, TablePeriod period) {
    String rest =
        TWO_YEARS
            .matcher(text)
            .replaceAll(
                it ->
                    Integer.parseInt("20" + it.group(2)) == Integer.parseInt(it.group(1)) + 1
                        ? "$1 20$2"
                        : "$0");
    rest =
        MONTH_IN_DIGITS
            .matcher(rest)
            .replaceAll(
                it -> {
                  boolean yearLast = it.group(1) != null;
                  addMonth(
                      Integer.parseInt(it.group(yearLast ? 1 : 4)),
                      Integer.parseInt(it.group(yearLast ? 2 : 3)));
                  return " ";
                });
    String dated = rest;
    Dates dates = period.dates(List.of());
    return DATE_IN_DIGITS
        .matcher(dated)
        .replaceAll(
            it -> {
              boolean hasYear = it.group(1) != null;
              List<DayHeading> meanings =
                  dates.candidates(it.group()).stream()
                      .map(
                          day ->
                              DayHeading.of(
                                  Set.of(day.getMonth()),
                                  day.getDayOfMonth(),
                                  hasYear ? day.getYear() : 0))
                      .toList();
              List<String> earlier = DateTokens.split(dated.substring(0, it.start()));
              if (!meanings.isEmpty()
                  && (hasYear || ofWeek || range || it.group().equals(text))
                  && !isStamp(earlier)) {
                mentions.add(new Mention(meanings, true, true));
              }
              return " ";
            });
  }

  private void addMonth(int month, int year) {
    mentions.add(new Mention(List.of(DayHeading.of(Set.of(Month.of(month)), 0, year)), true, true));
  }

  private boolean isStamp(List<String> earlier) {
    List<String> words =
        earlier.stream().filter(it -> !DateTokens.isNumber(it) && !it.equals(":")).toList();
    return words.isEmpty()
        ? STAMPS.contains(before)
        : words.subList(Math.max(0, words.size() - 2), words.size()).stream()
            .anyMatch(STAMPS::contains);
  }

  /** Reads the month that starts at a token, if one does. Returns the number of tokens passed. */
  private int readMonth(int at) {
    for (int end = Math.min(tokens.size(), at + DateTokens.LONGEST_NAME); end > at; end--) {
      String word = DateTokens.join(tokens.subList(at, end));
      if (word.chars().anyMatch(Character::isLetter)
          && !GridWords.isWeek(word)
          && readMonth(word, at, end)) {
        return end - at;
      }
    }
    return 1;
  }

  private boolean readMonth(String word, int at, int end) {
    int previous = DateTokens.isFiller(token(at - 1)) ? at - 2 : at - 1;
    int next = DateTokens.isFiller(token(end)) ? end + 1 : end;
    int year =
        IntStream.of(
                next, day(next) > 0 ? next + 1 : -1, day(next + 1) > 0 ? next + 2 : -1, previous)
            .map(this::year)
            .filter(it -> it > 0)
            .findFirst()
            .orElse(0);
    boolean counted =
        NUMBERED.contains(token(previous - 1)) || GridWords.isWeek(token(previous - 1));
    // The number in "Jan 27" may be a year.
    int day =
        day(previous) > 0 && !counted ? day(previous) : ofWeek || range || year > 0 ? day(next) : 0;
    boolean alone =
        at == 0 && tokens.subList(end, tokens.size()).stream().allMatch(DateTokens::isNumber);
    boolean sure = alone || year > 0 || (day > 0 && (ofWeek || range || previous == 0));
    Set<Month> months = months(word, end > at + 1, sure);
    // "May" is also a verb.
    if (months.isEmpty() || (word.equals("may") && !sure && day == 0 && end < tokens.size())) {
      return false;
    }
    if (day == 0 || !isStamp(tokens.subList(0, at))) {
      mentions.add(
          new Mention(
              months.stream().map(it -> DayHeading.of(Set.of(it), day, year)).toList(),
              sure,
              false));
    } else if (year > 0) {
      stampYears.add(year);
    }
    return true;
  }

  /** Among hundreds of languages, many a short word is a month somewhere. It must be sure. */
  private Set<Month> months(String word, boolean exactly, boolean sure) {
    Set<Month> months = new TreeSet<>(Language.USUAL.months(word, exactly));
    if (months.isEmpty() && sure) {
      languages.forEach(language -> months.addAll(language.months(word, exactly)));
    }
    if (months.isEmpty()
        && !EVERYDAY.matcher(word).matches()
        && (sure || word.length() >= SHORTEST_FULL_MONTH || word.equals("mai"))) {
      Predicate<Language> knows =
          language -> sure ? !language.months(word, true).isEmpty() : language.isFullMonth(word);
      List<Language> knowing = languages.stream().anyMatch(knows) ? languages : Language.all();
      knowing.stream()
          .filter(knows)
          .forEach(language -> months.addAll(language.months(word, true)));
    }
    return months;
  }

  private void readNumber(int at) {
    String label = at == 0 ? before : token(token(at - 1).equals(":") ? at - 2 : at - 1);
    int number = DateTokens.isNumber(token(at)) ? Integer.parseInt(token(at)) : 0;
    if (year(at) > 0 && !stampYears.contains(number)) {
      years.add(number);
    } else if (MONTH_LABELS.contains(label) && number >= 1 && number <= 12) {
      addMonth(number, 0);
    } else if (GridWords.isWeek(label) && number >= 1 && number <= 53 && week == 0) {
      week = number;
      calendarWeek = GridWords.isCalendarWeek(label) || number > LONGEST_ROTATION;
    }
  }

  private String token(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at) : "";
  }

  private int day(int at) {
    return token(at).matches("0?[1-9]|[12]\\d|3[01]") ? Integer.parseInt(token(at)) : 0;
  }

  private int year(int at) {
    int year = token(at).matches("20\\d\\d") ? Integer.parseInt(token(at)) : 0;
    return Math.abs(year - nearYear) <= MOST_YEARS_AWAY ? year : 0;
  }

  List<Mention> mentions() {
    return mentions;
  }

  Set<Integer> years() {
    return years;
  }

  /** The number of a week, or 0. */
  int week() {
    return week;
  }

  /** Whether {@link #week} surely counts the weeks of the year, and not those of a rotation. */
  boolean isCalendarWeek() {
    return calendarWeek;
  }

  /** Whether it reads as "from … to …". */
  boolean isRange() {
    return range && mentions.size() > 1;
  }

  boolean speaksOfTime() {
    return !mentions.isEmpty() || !years.isEmpty() || ofWeek;
  }
}
