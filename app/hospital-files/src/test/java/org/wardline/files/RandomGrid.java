package org.wardline.files;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/** Random requests, written both as a plain list and as a ward might keep them. */
final class RandomGrid {
  static final String STAFF =
      "id,name,town,tasks\nn1,Nurse A,,general\nn2,June,,general\nn3,Nurse C,,general";
  static final String CODES = "code,meaning\nm,leave\n#FFC000,leave";

  private static final List<String> NAMES = List.of("Nurse A", "June", "Nurse C");
  private static final String COLOURED = "<coloured>";
  private static final List<Locale> LANGUAGES =
      Stream.of(Locale.getAvailableLocales())
          .filter(it -> it.getCountry().isEmpty() && !it.getLanguage().isEmpty())
          .sorted(Comparator.comparing(Locale::toString))
          .toList();
  private static final List<Locale> COMMON =
      Stream.of("en de fr es it pt nl pl sv fi he ar ru tr ja zh".split(" "))
          .map(Locale::forLanguageTag)
          .toList();

  /** What a cell may mean, and ways to write it. */
  private static final Map<String, List<String>> ENTRIES =
      new TreeMap<>(
          Map.of(
              "leave", List.of("leave", "m", COLOURED),
              "refuse", List.of("off"),
              "Morning", List.of("Morning", "7-15:30"),
              "Night", List.of("Night", "23:00-07:00", "23-7"),
              "dislike", List.of("dislike")));

  enum Heading {
    ISO,
    DAY_FIRST,
    MONTH_FIRST,
    NO_YEAR,
    MONTH_NAME,
    WEEKDAY_AND_NUMBER,
    NUMBER,
    NUMBER_UNDER_WEEKDAY,
    NUMBER_UNDER_INITIAL,
    WEEKDAY;

    boolean hasMonth() {
      return compareTo(MONTH_NAME) <= 0;
    }
  }

  enum Span {
    WEEKS,
    MONTHS,
    YEAR
  }

  /** Where the month is named, if the headings do not have it. */
  enum Naming {
    NOWHERE,
    MONTH,
    MONTH_AND_YEAR
  }

  private final Random random;
  private final Locale language;
  private final Heading heading;
  private final Span span;
  private final Naming naming;
  private final boolean split;
  private final boolean onSheets;
  private final boolean down;
  private final boolean twoRows;
  private final boolean counts;
  private final boolean totals;
  private final boolean inWorkbook;
  private final boolean stale;
  private final String corner;
  private final LocalDate firstDay;
  private final List<String> list = new ArrayList<>(List.of("id,date,shift,preference"));
  private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

  RandomGrid(long seed) {
    random = new Random(new Random(seed).nextLong());
    language = any(random.nextBoolean() ? COMMON : LANGUAGES);
    heading = any(List.of(Heading.values()));
    span =
        heading == Heading.WEEKDAY
            ? Span.WEEKS
            : any(List.of(Span.WEEKS, Span.WEEKS, Span.MONTHS, Span.MONTHS, Span.YEAR));
    naming = any(List.of(Naming.values()));
    split = random.nextBoolean() || heading == Heading.WEEKDAY;
    onSheets = split && random.nextInt(3) == 0;
    down = (!split || onSheets) && random.nextInt(3) == 0;
    twoRows = random.nextInt(4) == 0;
    counts = random.nextInt(3) == 0;
    totals = random.nextInt(3) == 0;
    inWorkbook = onSheets || random.nextInt(4) == 0;
    // Nothing can tell that a grid is old if it does not say what it is for.
    stale =
        (heading.hasMonth() || naming != Naming.NOWHERE)
            && span != Span.YEAR
            && random.nextInt(8) == 0;
    corner = any(List.of("name", "", "Personal"));
    firstDay = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(4 * 365));
    blocks().forEach(this::add);
  }

  LocalDate firstDay() {
    return firstDay;
  }

  /** Whether the grid is for other days than the period's. */
  boolean isStale() {
    return stale;
  }

  /** Whether a month is named anywhere. */
  boolean namesMonth() {
    return heading.hasMonth() || naming != Naming.NOWHERE;
  }

  String asList() {
    return String.join("\n", list);
  }

  private Collection<List<LocalDate>> blocks() {
    LocalDate day = stale ? firstDay.minusWeeks(14 + random.nextInt(4)) : firstDay;
    boolean thisWeekAlone = heading == Heading.WEEKDAY && naming == Naming.NOWHERE;
    LocalDate first =
        switch (span) {
          case WEEKS -> day.minusWeeks(thisWeekAlone ? 0 : random.nextInt(3));
          case MONTHS -> day.withDayOfMonth(1).minusMonths(random.nextInt(2));
          case YEAR -> day.withDayOfYear(1);
        };
    LocalDate end =
        switch (span) {
          case WEEKS -> day.plusWeeks(thisWeekAlone ? 1 : 1 + random.nextInt(3));
          case MONTHS -> day.withDayOfMonth(1).plusMonths(1 + random.nextInt(2));
          case YEAR -> first.plusYears(1);
        };
    Function<LocalDate, Long> block =
        it ->
            !split
                ? 0
                : span == Span.WEEKS
                    ? ChronoUnit.WEEKS.between(first, it)
                    : ChronoUnit.MONTHS.between(first, it);
    return first
        .datesUntil(end)
        .collect(Collectors.groupingBy(block, TreeMap::new, Collectors.toList()))
        .values();
  }

  private void add(List<LocalDate> days) {
    List<List<String>> rows = new ArrayList<>();
    boolean band =
        !split
            && naming != Naming.NOWHERE
            && !heading.hasMonth()
            && !YearMonth.from(days.get(0)).equals(YearMonth.from(days.get(days.size() - 1)));
    if (band) {
      rows.add(
          row(
              "",
              days,
              day -> day.equals(days.get(0)) || day.getDayOfMonth() == 1 ? month(day) : ""));
    }
    addHeadings(rows, days);
    if (counts) {
      rows.add(row("Patients", days, day -> "" + (17 + random.nextInt(4))));
    }
    NAMES.forEach(name -> addPerson(rows, name, days));
    if (counts) {
      rows.add(row("Notes", days, day -> random.nextInt(9) == 0 ? "audit today" : ""));
      rows.add(row("Total", days, day -> "" + random.nextInt(3)));
    }
    String title = band || naming == Naming.NOWHERE ? "" : title(days.get(0), days.size());
    boolean onTab = onSheets && !title.isEmpty() && title.length() < 30 && random.nextBoolean();
    List<List<String>> sheet =
        sheets.computeIfAbsent(
            onTab ? title : "Sheet" + (onSheets ? sheets.size() + 1 : 1), key -> new ArrayList<>());
    if (!sheet.isEmpty() && random.nextBoolean()) {
      sheet.add(List.of());
    }
    if (!title.isEmpty() && !onTab) {
      sheet.add(List.of(title));
    }
    sheet.addAll(down ? turned(rows) : rows);
  }

  private String title(LocalDate first, int days) {
    if (span != Span.WEEKS || (days > 7 && !heading.hasMonth())) {
      return heading.hasMonth() && !split ? "" : month(first);
    }
    return text(first, naming == Naming.MONTH ? "d MMMM" : "d MMMM yyyy");
  }

  private String month(LocalDate day) {
    return text(day, naming == Naming.MONTH ? "LLLL" : "LLLL yyyy");
  }

  private void addHeadings(List<List<String>> rows, List<LocalDate> days) {
    List<String> patterns =
        switch (heading) {
          case ISO -> List.of("yyyy-MM-dd");
          case DAY_FIRST -> List.of("d.M.yyyy");
          case MONTH_FIRST -> List.of("M/d/yy");
          case NO_YEAR -> List.of("d/M");
          case MONTH_NAME -> List.of("d MMM");
          case WEEKDAY_AND_NUMBER -> List.of("EEE dd");
          case NUMBER -> List.of("d");
          case NUMBER_UNDER_WEEKDAY -> List.of("EEE", "d");
          case NUMBER_UNDER_INITIAL -> List.of("EEEEE", "d");
          case WEEKDAY -> List.of("EEEE");
        };
    for (String pattern : patterns) {
      rows.add(
          row(
              pattern.equals(patterns.get(patterns.size() - 1)) ? corner : "",
              days,
              day -> text(day, pattern)));
    }
  }

  private void addPerson(List<List<String>> rows, String name, List<LocalDate> days) {
    List<String> first = row(name, days, day -> "");
    List<String> second = row("", days, day -> "");
    for (int i = 0; i < days.size(); i++) {
      if (random.nextInt(4) == 0) {
        String meaning = any(List.copyOf(ENTRIES.keySet()));
        String written = any(ENTRIES.getOrDefault(meaning, List.of()));
        (twoRows && random.nextBoolean() ? second : first)
            .set(i + 1, written.equals(COLOURED) && (!inWorkbook || twoRows) ? meaning : written);
        list.add(name + "," + days.get(i) + ",," + meaning);
      }
    }
    if (totals) {
      first.add("" + random.nextInt(20));
    }
    rows.add(first);
    if (twoRows) {
      rows.add(second);
    }
  }

  private static List<String> row(
      String label, List<LocalDate> days, Function<LocalDate, String> cell) {
    return new ArrayList<>(Stream.concat(Stream.of(label), days.stream().map(cell)).toList());
  }

  private static List<List<String>> turned(List<List<String>> rows) {
    return IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            column -> rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList())
        .toList();
  }

  private String text(LocalDate day, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, language).format(day);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Puts the grid in place of the folder's requests. */
  void writeTo(SampleFolder folder) {
    folder.remove(SampleFolder.REQUESTS);
    if (!inWorkbook) {
      folder.write(SampleFolder.REQUESTS, asText(sheets.values().iterator().next()));
      return;
    }
    folder.write(
        "wards/A/requests.xlsx",
        SampleFolder.workbook(
            book -> {
              book.newWorksheet("Legend").value(0, 0, "m means leave");
              sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
            }));
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = rows.get(row).get(column);
        if (text.equals(COLOURED)) {
          sheet.style(row, column).fillColor("FFC000").set();
        } else if (!text.isEmpty()) {
          sheet.value(row, column, text);
        }
      }
    }
  }

  private static String asText(List<List<String>> rows) {
    return rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return "%s %s %s %s from %s%s%s: %s"
        .formatted(
            language,
            heading,
            span,
            naming,
            firstDay,
            stale ? " stale" : "",
            down ? " down" : "",
            sheets.entrySet().stream()
                .map(it -> "\n[" + it.getKey() + "]\n" + asText(it.getValue()))
                .collect(Collectors.joining()));
  }
}
