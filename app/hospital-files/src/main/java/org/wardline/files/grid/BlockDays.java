package org.wardline.files.grid;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.DateTokens;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Language;

/** All that is written about the days of one block: its headings, its month bands and its title. */
final class BlockDays {
  /** A day, with its columns. */
  record Day(List<Integer> columns, DayHeading heading, boolean filled) {}

  private final Block block;
  private final TablePeriod period;
  private final NavigableMap<Integer, DayHeading> byColumn = new TreeMap<>();
  private final List<List<String>> titleRows = new ArrayList<>();
  private final List<Day> days = new ArrayList<>();
  private final Title title;
  private boolean sound = true;

  /**
   * Gathers the evidence, and reports headings that contradict one another.
   *
   * @param dates knows the order of day and month
   * @param opensSheet whether the name of the sheet belongs to the title
   */
  BlockDays(Block block, Dates dates, TablePeriod period, boolean opensSheet) {
    this.block = block;
    this.period = period;
    BlockHeadings headings = block.headings();
    headings.columns().forEach(column -> byColumn.put(column, DayHeading.BLANK));
    headings.rows().forEach(row -> addHeadings(row, dates));
    boolean whole = byColumn.values().stream().allMatch(DayHeading::isWholeDate);
    if (opensSheet) {
      Stream.of(block.sheet().original().name().split("/", 2))
          .map(Title::ofName)
          .forEach(name -> titleRows.add(List.of(name)));
    }
    block.above().stream().filter(row -> !row.isComment()).forEach(row -> addAbove(row, whole));
    addCorner(whole);
    title = new Title(titleRows, headings.languages(), period);
    group();
  }

  private void addHeadings(HeadingRow row, Dates dates) {
    BlockHeadings headings = block.headings();
    boolean daily = headings.isDaily(row);
    for (int column : headings.columns()) {
      // A date over a whole week is that of its first day. A number there is the week's.
      boolean opensWeek =
          row.hasMonths()
              && row.days().containsKey(column)
              && !row.row().text(column).equals(row.row().text(column - 1));
      if (daily || opensWeek) {
        headings
            .of(row, column)
            .flatMap(heading -> settle(heading, column, dates))
            .ifPresent(heading -> add(column, heading));
      }
    }
  }

  private Optional<DayHeading> settle(DayHeading heading, int column, Dates dates) {
    if (heading.digits().isEmpty()) {
      return Optional.of(heading);
    }
    Optional<LocalDate> day = period.day(block.heading(column).holding(heading.digits()), dates);
    sound &= day.isPresent();
    return day.map(heading::settled);
  }

  private void add(int column, DayHeading more) {
    Optional<DayHeading> both =
        byColumn.getOrDefault(column, DayHeading.BLANK).and(more.forShift(""));
    if (both.isPresent()) {
      byColumn.put(column, both.get());
    } else if (sound) {
      block
          .heading(column)
          .error("The headings over this column disagree about its day. Correct one.");
      sound = false;
    }
  }

  /** A row that names several months or weeks, each over its own days, is a band. */
  private void addAbove(TextRow row, boolean whole) {
    Map<Integer, Mention> band = mentionsIn(row, column -> mayMatter(row.text(column), whole));
    boolean overDays = band.keySet().stream().anyMatch(column -> column > byColumn.firstKey());
    if (band.size() > 1 && overDays && isSpread(band)) {
      band.forEach(this::addBand);
      titleRows.add(row.cells().stream().filter(text -> text.matches("\\d{4}")).toList());
    } else {
      titleRows.add(row.cells().stream().filter(text -> mayMatter(text, whole)).toList());
    }
  }

  /** "From, 4 Jan, to, 10 Jan" is a title, and so are two dates that stand side by side. */
  private static boolean isSpread(Map<Integer, Mention> band) {
    List<Integer> columns = List.copyOf(band.keySet());
    return band.values().stream().noneMatch(Mention::isDay)
        || IntStream.range(1, columns.size())
            .allMatch(i -> columns.get(i) - columns.get(i - 1) >= 5);
  }

  /** Whole dates need no title. It is looked at only where it could plainly contradict them. */
  private static boolean mayMatter(String text, boolean whole) {
    return !whole
        || text.matches(".*\\b20\\d\\d\\b.*")
        || DateTokens.split(text).stream()
            .anyMatch(word -> !Language.USUAL.months(word, true).isEmpty());
  }

  private Map<Integer, Mention> mentionsIn(TextRow row, IntPredicate columns) {
    Map<Integer, Mention> mentions = new TreeMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.text(column);
      if (!text.isEmpty()
          && !text.equals(row.text(column - 1))
          && !GridWords.isHeading(text)
          && columns.test(column)) {
        List<Mention> found =
            new TitleText(row.text(column - 1), text, block.headings().languages(), period)
                .mentions();
        if (!found.isEmpty() && found.get(0).sure()) {
          mentions.put(column, found.get(0));
        }
      }
    }
    return mentions;
  }

  /** What stands over no day, as between two months, is about the next day. */
  private void addBand(int column, Mention mention) {
    Integer day = byColumn.ceilingKey(column);
    List<DayHeading> meanings = mention.meanings();
    if (day != null) {
      // Of a date such as 4/1, the weekday or the number under it may tell the order.
      DayHeading below = byColumn.getOrDefault(day, DayHeading.BLANK);
      List<DayHeading> fitting =
          meanings.stream()
              .filter(
                  it ->
                      it.and(below).isPresent()
                          && (it.year() == 0
                              || it.number() == 0
                              || it.months().stream()
                                  .anyMatch(
                                      month ->
                                          month.maxLength() >= it.number()
                                              && below
                                                  .weekdays()
                                                  .contains(
                                                      MonthDay.of(month, it.number())
                                                          .atYear(it.year())
                                                          .getDayOfWeek()))))
              .toList();
      if (fitting.stream().map(DayHeading::number).distinct().count() <= 1) {
        add(day, fitting.stream().reduce(DayHeading::or).orElse(meanings.get(0)));
      } else {
        block
            .heading(day)
            .error(
                "The date above could have the day or the month first. Set date_order in the settings.");
        sound = false;
      }
    }
  }

  private void addCorner(boolean whole) {
    int first = byColumn.firstKey();
    for (TextRow row : block.headings().textRows()) {
      titleRows.add(
          row.cells().stream().limit(first).filter(text -> mayMatter(text, whole)).toList());
      mentionsIn(
              row,
              column ->
                  column > first
                      && column < byColumn.lastKey()
                      && !byColumn.containsKey(column)
                      && mayMatter(row.text(column), whole))
          .forEach(this::addBand);
    }
    // Where days go down, a title may stand over any person.
    int names =
        block.whoColumns().isEmpty() || !block.sheet().turned()
            ? 0
            : Math.min(first, block.whoColumns().get(0));
    for (TextRow row : names > 0 ? block.rows() : List.<TextRow>of()) {
      titleRows.add(
          row.cells().stream().limit(names).filter(text -> mayMatter(text, whole)).toList());
    }
  }

  /** Gathers the columns of each day, in the order of the calendar. */
  private void group() {
    BlockHeadings headings = block.headings();
    int width = commonWidth();
    List<Integer> columns = new ArrayList<>();
    Set<String> shifts = new HashSet<>();
    for (int column : byColumn.keySet()) {
      DayHeading heading = headings.of(headings.finest(), column).orElseThrow().forShift("");
      String shift = headings.shift(column);
      boolean alike =
          !columns.isEmpty()
              && heading.equals(
                  headings.of(headings.finest(), columns.get(0)).orElseThrow().forShift(""));
      if (!columns.isEmpty()
          && !(alike
              && (heading.hasNumber()
                  || (shift.isEmpty() ? columns.size() < width : !shifts.contains(shift))))) {
        addDay(columns);
        columns = new ArrayList<>();
        shifts.clear();
      }
      columns.add(column);
      shifts.add(shift);
    }
    addDay(columns);
    Dates dates = period.dates(List.of());
    if (steps(1, dates) < steps(-1, dates)) {
      Collections.reverse(days);
    }
  }

  /** The number of columns over which every heading is repeated, as merged cells are. */
  private int commonWidth() {
    List<DayHeading> all = List.copyOf(block.headings().finest().days().values());
    return IntStream.of(4, 3, 2)
        .filter(
            width ->
                all.size() % width == 0
                    && all.size() > width
                    && IntStream.range(0, all.size())
                        .allMatch(i -> all.get(i).equals(all.get(i - i % width))))
        .findFirst()
        .orElse(1);
  }

  private void addDay(List<Integer> columns) {
    columns.forEach(column -> add(columns.get(0), byColumn.getOrDefault(column, DayHeading.BLANK)));
    days.add(
        new Day(
            columns,
            byColumn.getOrDefault(columns.get(0), DayHeading.BLANK),
            columns.stream().anyMatch(block::isFilled)));
  }

  private long steps(int direction, Dates dates) {
    return IntStream.range(1, days.size())
        .filter(
            i ->
                days.get(direction > 0 ? i : i - 1)
                    .heading()
                    .follows(days.get(direction > 0 ? i - 1 : i).heading(), dates))
        .count();
  }

  Block block() {
    return block;
  }

  List<Day> days() {
    return days;
  }

  Title title() {
    return title;
  }

  /** False if a fault has been reported. */
  boolean isSound() {
    return sound;
  }

  boolean all(Predicate<DayHeading> test) {
    return days.stream().map(Day::heading).allMatch(test);
  }

  boolean any(Predicate<DayHeading> test) {
    return days.stream().map(Day::heading).anyMatch(test);
  }
}
