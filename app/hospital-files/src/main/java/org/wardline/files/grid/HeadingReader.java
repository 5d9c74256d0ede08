package org.wardline.files.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.DateTokens;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Language;
import org.wardline.negotiation.week.Week;

/** Reads rows as headings of days. A row is in one language, which its cells settle together. */
final class HeadingReader {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d\\d?)[.,]0+");

  /** After this many steps, a heading at the edge that does not follow is for a total. */
  private static final int SURE_WEEKDAYS = 4;

  private static final int SURE_NUMBERS = 20;

  private record Meaning(DayHeading heading, boolean exact) {}

  private record Word(String text, Language language) {}

  private record Reading(NavigableMap<Integer, DayHeading> days, int score) {}

  private final Dates dates;
  private final Map<String, DateTokens> tokens = new HashMap<>();
  private final Map<Word, List<Meaning>> meanings = new HashMap<>();
  private final Map<String, Set<Language>> known = new HashMap<>();

  HeadingReader(Dates dates) {
    this.dates = dates;
  }

  HeadingRow read(TextRow row) {
    Map<String, Long> tails =
        row.cells().stream()
            .filter(text -> text.contains(" "))
            .distinct()
            .collect(Collectors.groupingBy(HeadingReader::tail, Collectors.counting()));
    List<String> worded =
        row.cells().stream().distinct().filter(text -> tokensOf(text).hasWords()).toList();
    // A language that knows no word of the row reads no more than the usual ones do.
    ToIntFunction<Language> score =
        it ->
            it == Language.USUAL
                    || worded.stream().anyMatch(text -> knows(it, text) || knows(it, head(text)))
                ? read(row, it, tails).score()
                : Integer.MIN_VALUE;
    List<Language> languages =
        isEnough(read(row, Language.USUAL, tails), row)
            ? List.of(Language.USUAL)
            : Language.best(score);
    List<NavigableMap<Integer, DayHeading>> readings =
        languages.stream().map(it -> read(row, it, tails).days()).distinct().toList();
    NavigableMap<Integer, DayHeading> days = new TreeMap<>();
    readings.forEach(
        reading -> reading.forEach((column, day) -> days.merge(column, day, DayHeading::or)));
    return new HeadingRow(row, days, steps(days, this::follows), languages, readings.size() > 1);
  }

  /** Whether no other language could read more of the row. */
  private boolean isEnough(Reading usual, TextRow row) {
    NavigableMap<Integer, DayHeading> days = usual.days();
    boolean numbered = days.values().stream().anyMatch(DayHeading::hasNumber);
    boolean wholeWeek =
        steps(days, DayHeading::followsWeekday) >= Math.max(Week.DAYS, days.size()) - 1;
    if (numbered && steps(days, DayHeading::followsWeekday) < pairsOfWeekdays(days)) {
      return false;
    }
    return wholeWeek
        || IntStream.range(0, row.cells().size())
            .filter(column -> !days.containsKey(column))
            .mapToObj(row::text)
            .filter(text -> tokensOf(text).hasWords() && (!numbered || tokensOf(text).hasNumbers()))
            .noneMatch(
                text -> !GridWords.isHeading(text) && (isKnown(text) || isKnown(head(text))));
  }

  private boolean isKnown(String text) {
    return !languagesOf(text).isEmpty();
  }

  private boolean knows(Language language, String text) {
    return languagesOf(text).contains(language);
  }

  private Set<Language> languagesOf(String text) {
    return known.computeIfAbsent(
        text,
        key -> {
          DateTokens words = tokensOf(text);
          return !words.hasWords()
              ? Set.of()
              : Language.all().stream()
                  .filter(it -> !words.readIn(it).isEmpty())
                  .collect(Collectors.toSet());
        });
  }

  /** {@code tails} counts the last words of the row's different cells. */
  private Reading read(TextRow row, Language language, Map<String, Long> tails) {
    NavigableMap<Integer, List<Meaning>> cells = new TreeMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      List<Meaning> cell = cell(row, column, language, tails);
      if (!cell.isEmpty()) {
        cells.put(column, cell);
      }
    }
    // "mar 5" is a Tuesday among weekdays, and a day of March among months.
    boolean amongWeekdays =
        count(cells, it -> it.hasWeekday() && !it.hasMonth())
            > count(cells, it -> it.hasMonth() && !it.hasWeekday());
    NavigableMap<Integer, DayHeading> days = new TreeMap<>();
    Set<Integer> exact = new HashSet<>();
    cells.forEach(
        (column, cell) -> {
          Meaning chosen =
              cell.stream()
                  .filter(it -> it.heading().hasWeekday() == amongWeekdays)
                  .findFirst()
                  .orElse(cell.get(0));
          days.put(column, chosen.heading());
          if (chosen.exact()) {
            exact.add(column);
          }
        });
    dropTitle(days, row);
    dropTotals(days, row, language);
    exact.retainAll(days.keySet());
    int inOrder = steps(days, DayHeading::followsWeekday);
    // Most days read is best. Then come weekdays in their order, and then exact spellings.
    return new Reading(
        days, 8 * days.size() + 4 * inOrder - 2 * pairsOfWeekdays(days) + exact.size());
  }

  private static int pairsOfWeekdays(Map<Integer, DayHeading> days) {
    return steps(
        days,
        (one, other) ->
            one.hasWeekday() && other.hasWeekday() && !one.forShift("").equals(other.forShift("")));
  }

  private static long count(Map<Integer, List<Meaning>> cells, Predicate<DayHeading> test) {
    return cells.values().stream()
        .filter(cell -> cell.stream().map(Meaning::heading).allMatch(test))
        .count();
  }

  /** A heading may end in a shift, as "Sun Night" does, if others share its day or its shift. */
  private List<Meaning> cell(TextRow row, int column, Language language, Map<String, Long> tails) {
    String text = row.text(column);
    List<Meaning> whole = meaningsOf(text, language);
    String head = head(text);
    if (head.isEmpty()
        || whole.stream().anyMatch(it -> !it.heading().hasNumber())
        || tail(text).chars().noneMatch(Character::isLetter)) {
      return whole;
    }
    boolean sharesDay =
        Stream.of(row.text(column - 1), row.text(column + 1))
            .anyMatch(it -> !it.equals(text) && head(it).equals(head));
    boolean sharesShift =
        whole.isEmpty() && tails.getOrDefault(tail(text), 0L) > 1 && !isDayElsewhere(text);
    List<Meaning> ofDay = sharesDay || sharesShift ? meaningsOf(head, language) : List.of();
    return ofDay.isEmpty()
        ? whole
        : ofDay.stream()
            .map(it -> new Meaning(it.heading().forShift(tail(text)), it.exact()))
            .toList();
  }

  /** The last word of "4 janv." is no shift. */
  private boolean isDayElsewhere(String text) {
    return !tail(text).matches("[A-Za-z]") && isKnown(text);
  }

  private static String head(String text) {
    return text.substring(0, Math.max(0, text.lastIndexOf(' ')));
  }

  private static String tail(String text) {
    return text.substring(text.lastIndexOf(' ') + 1);
  }

  private List<Meaning> meaningsOf(String text, Language language) {
    boolean worded = tokensOf(text).hasWords();
    if (worded && language != Language.USUAL && !knows(language, text)) {
      return List.of();
    }
    return meanings.computeIfAbsent(
        new Word(text, worded ? language : Language.USUAL),
        word ->
            GridWords.isHeading(text)
                ? List.of()
                : tokensOf(text).readIn(word.language()).stream()
                    .flatMap(
                        words ->
                            DayHeading.of(words, dates)
                                .map(it -> new Meaning(it, words.exact()))
                                .stream())
                    .toList());
  }

  private DateTokens tokensOf(String text) {
    return tokens.computeIfAbsent(
        text,
        key -> {
          Matcher whole = WHOLE_NUMBER.matcher(text);
          return DateTokens.ofCell(whole.matches() ? whole.group(1) : text);
        });
  }

  /** Where days go down, a date in the title stands in their own column, apart from them. */
  private static void dropTitle(NavigableMap<Integer, DayHeading> days, TextRow row) {
    List<Integer> columns = days.keySet().stream().limit(3).toList();
    if (columns.size() == 3
        && days.firstEntry().getValue().hasMonth()
        && columns.get(1) > columns.get(0) + 1
        && columns.get(2) == columns.get(1) + 1
        && (columns.get(0) == 0
            || row.cells().subList(columns.get(0), columns.get(1)).stream()
                .anyMatch(GridWords::isHeading))) {
      days.pollFirstEntry();
    }
  }

  /** Drops what only looks like a day: an M that heads a count of mornings is no Monday. */
  private void dropTotals(NavigableMap<Integer, DayHeading> days, TextRow row, Language language) {
    boolean numbered =
        2 * days.values().stream().filter(DayHeading::hasNumber).count() > days.size();
    List<Integer> weak =
        days.keySet().stream()
            .filter(column -> !Objects.requireNonNull(days.get(column)).hasNumber())
            .filter(
                column ->
                    numbered
                        ? language != Language.USUAL || row.text(column).length() <= 2
                        : row.text(column).matches("[A-Za-z]"))
            .toList();
    if (numbered || (language == Language.USUAL && 2 * weak.size() < days.size())) {
      weak.forEach(days::remove);
    }
    boolean dated = 2 * days.values().stream().filter(DayHeading::hasMonth).count() > days.size();
    if (!dated && steps(days, this::follows) >= (numbered ? SURE_NUMBERS : SURE_WEEKDAYS)) {
      dropEdge(days, row);
      dropEdge(days.descendingMap(), row);
    }
  }

  private void dropEdge(NavigableMap<Integer, DayHeading> days, TextRow row) {
    while (days.size() > 1) {
      var edge = days.firstEntry();
      var next = days.higherEntry(edge.getKey());
      DayHeading one = edge.getValue().forShift("");
      DayHeading other = next.getValue().forShift("");
      // "Sat" after a gap is still a day.
      boolean spelt = one.hasWeekday() && !one.hasNumber() && row.text(edge.getKey()).length() > 2;
      if (spelt || one.equals(other) || follows(one, other) || follows(other, one)) {
        return;
      }
      days.pollFirstEntry();
    }
  }

  private boolean follows(DayHeading one, DayHeading other) {
    return one.follows(other, dates);
  }

  /** A row may run from right to left. */
  private static int steps(
      Map<Integer, DayHeading> days, BiPredicate<DayHeading, DayHeading> follows) {
    List<DayHeading> all = List.copyOf(days.values());
    int forwards = 0;
    int backwards = 0;
    for (int i = 1; i < all.size(); i++) {
      forwards += follows.test(all.get(i), all.get(i - 1)) ? 1 : 0;
      backwards += follows.test(all.get(i - 1), all.get(i)) ? 1 : 0;
    }
    return Math.max(forwards, backwards);
  }
}
