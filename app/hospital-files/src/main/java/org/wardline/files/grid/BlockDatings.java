package org.wardline.files.grid;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Text;

/** Lays one block on the calendar in every way that its headings and its title allow. */
final class BlockDatings {
  private static final int MONTHS_AROUND = 26;
  private static final int DAYS_AROUND = 400;
  private static final int HALF_A_MONTH = 14;

  /** A grid may leave out a weekend, and a holiday beside it. */
  static final int LONGEST_STEP = 4;

  private final BlockDays evidence;
  private final List<BlockDays.Day> days;
  private final TablePeriod period;
  private final boolean numbered;
  private final List<Dating> tried;
  private final List<Dating> titled;
  private final List<Dating> fitting;

  BlockDatings(BlockDays evidence, TablePeriod period) {
    this.evidence = evidence;
    this.days = evidence.days();
    this.period = period;
    this.numbered = evidence.all(DayHeading::hasNumber);
    this.tried =
        (isWhole() ? Stream.of(asWritten()) : numbered ? byNumbers() : byWeekdays())
            .filter(way -> !way.isEmpty())
            .toList();
    this.titled = isWhole() ? tried : fromTheFirst(evidence.title().select(tried, numbered));
    this.fitting = titled.stream().filter(way -> way.objection().isEmpty()).toList();
  }

  BlockDays evidence() {
    return evidence;
  }

  List<Dating> fitting() {
    return fitting;
  }

  boolean isWhole() {
    return evidence.all(DayHeading::isWholeDate);
  }

  boolean isNumbered() {
    return numbered;
  }

  /** Whether the block itself says which days of a year it is for. */
  boolean isLocated() {
    Title title = evidence.title();
    return evidence.any(it -> it.hasMonth() && (numbered || it.hasNumber()))
        || (numbered
            ? title.namesMonth() || title.namesDay()
            : title.namesWeek() || isMonthOfWeekdays());
  }

  private boolean isMonthOfWeekdays() {
    return !numbered
        && days.size() >= Dating.SHORTEST_MONTH
        && evidence.title().namesMonth()
        && !evidence.title().namesWeek();
  }

  private List<Dating> fromTheFirst(List<Dating> ways) {
    return !isMonthOfWeekdays()
        ? ways
        : ways.stream()
            .filter(way -> way.first().getDayOfMonth() == 1 && evidence.title().allows(way.first()))
            .toList();
  }

  /** Why the block cannot be read, whatever the period and the other blocks. */
  Optional<String> fault() {
    if (fitting.isEmpty()) {
      return Optional.of(
          disagreement()
              .orElseGet(
                  () ->
                      tried.isEmpty() || !evidence.title().speaksOfTime()
                          ? "These headings fit no days near the period being planned."
                          : "The title %s does not agree with the headings under it."
                              .formatted(evidence.title())));
    }
    if (!numbered && evidence.block().headings().rows().stream().anyMatch(HeadingRow::doubtful)) {
      return Optional.of("These weekdays are different days in different languages.");
    }
    Map<List<Object>, List<Dating>> senses =
        fitting.stream()
            .sorted(Comparator.comparingLong(way -> way.distanceTo(period.firstDay())))
            .collect(Collectors.groupingBy(this::senseOf, LinkedHashMap::new, Collectors.toList()));
    List<Dating> rivals = senses.values().stream().map(ways -> ways.get(0)).toList();
    return rivals.size() < 2
        ? Optional.empty()
        : Optional.of(
            "The months that are named make these days either %s or %s."
                .formatted(rivals.get(0), rivals.get(1)));
  }

  /** The period must not choose between two months that are both named, or two senses of a word. */
  private List<Object> senseOf(Dating way) {
    List<Month> headed =
        IntStream.range(0, days.size())
            .filter(
                i ->
                    days.get(i).heading().hasMonth()
                        && (numbered || days.get(i).heading().hasNumber()))
            .mapToObj(way::day)
            .flatMap(Optional::stream)
            .map(LocalDate::getMonth)
            .limit(1)
            .toList();
    return List.of(headed.isEmpty() ? evidence.title().senseOf(way) : headed);
  }

  /** What speaks against the days that would else be taken. */
  Optional<String> disagreement() {
    Comparator<Dating> likeliest =
        Comparator.<Dating, Boolean>comparing(way -> !hasNamedMonths(way))
            .thenComparingLong(way -> way.distanceTo(period.firstDay()));
    return titled.stream()
        .min(likeliest)
        .flatMap(
            way ->
                way.objection()
                    .map(
                        objection ->
                            isWhole()
                                ? "The headings disagree: " + objection + "."
                                : "These headings fit no days that are needed. As %s%s, they disagree: %s."
                                    .formatted(
                                        way,
                                        evidence.title().speaksOfTime()
                                            ? ", by the title " + evidence.title()
                                            : "",
                                        objection)));
  }

  private boolean hasNamedMonths(Dating way) {
    return IntStream.range(0, days.size())
        .filter(i -> days.get(i).heading().hasMonth())
        .limit(1)
        .allMatch(
            i ->
                way.day(i)
                    .filter(day -> days.get(i).heading().months().contains(day.getMonth()))
                    .isPresent());
  }

  private Dating asWritten() {
    Dating way = new Dating(days.size());
    for (int i = 0; i < days.size(); i++) {
      DayHeading heading = days.get(i).heading();
      place(way, i, YearMonth.of(heading.year(), heading.months().iterator().next()), false);
    }
    return checkSlips(way);
  }

  private Stream<Dating> byNumbers() {
    Set<Integer> years = namedYears();
    YearMonth near = YearMonth.from(period.firstDay());
    YearMonth first =
        years.isEmpty()
            ? near.minusMonths(MONTHS_AROUND)
            : YearMonth.of(Collections.min(years) - 1, 1);
    YearMonth last =
        years.isEmpty()
            ? near.plusMonths(MONTHS_AROUND)
            : YearMonth.of(Collections.min(years) + 1, 12);
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .map(this::numberedFrom);
  }

  private Set<Integer> namedYears() {
    return Stream.concat(
            evidence.title().years().stream(), days.stream().map(day -> day.heading().year()))
        .filter(year -> year > 0)
        .collect(Collectors.toSet());
  }

  private Dating numberedFrom(YearMonth first) {
    Dating way = new Dating(days.size());
    boolean dated = evidence.all(DayHeading::hasMonth);
    boolean gapless =
        IntStream.range(1, days.size())
            .allMatch(i -> number(i) == number(i - 1) + 1 || number(i) == 1);
    YearMonth month = first;
    int inMonth = 0;
    for (int i = 0; i < days.size(); i++) {
      if (i > 0 && dated) {
        month = nearestNamed(month, days.get(i).heading());
      } else if (i > 0 && number(i) <= number(i - 1)) {
        checkEnd(way, i - 1, month, gapless ? 0 : LONGEST_STEP - number(i));
        month = month.plusMonths(1);
        inMonth = 0;
      }
      // A form for any month has a 31st, which stays empty in a shorter one.
      place(way, i, month, ++inMonth >= HALF_A_MONTH || dated);
    }
    int last = days.size() - 1;
    if (gapless
        && number(last) == days.size()
        && days.size() >= Dating.SHORTEST_MONTH
        && !isLocated()
        && !evidence.any(DayHeading::hasWeekday)) {
      checkEnd(way, last, month, 0);
    }
    return checkSlips(way);
  }

  private static YearMonth nearestNamed(YearMonth month, DayHeading heading) {
    return IntStream.of(0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6)
        .mapToObj(month::plusMonths)
        .filter(it -> heading.months().contains(it.getMonth()))
        .findFirst()
        .orElse(month);
  }

  private void checkEnd(Dating way, int last, YearMonth month, int mayBeLeftOut) {
    if (month.lengthOfMonth() - number(last) > Math.max(0, mayBeLeftOut)) {
      way.object(
          () ->
              "the numbers stop at %s, but %s has %s days"
                  .formatted(number(last), month, month.lengthOfMonth()));
    }
  }

  private void place(Dating way, int index, YearMonth month, boolean mayBeMissing) {
    if (month.isValidDay(number(index))) {
      place(way, index, month.atDay(number(index)));
    } else if (days.get(index).filled() || !mayBeMissing) {
      way.object(() -> "%s has no day %s".formatted(month, number(index)));
    }
  }

  private void place(Dating way, int index, LocalDate day) {
    way.set(index, day);
    DayHeading heading = days.get(index).heading();
    if (!heading.allows(day)) {
      way.object(
          () ->
              heading.weekdays().contains(day.getDayOfWeek())
                  ? "%s stands under the name of another month or year".formatted(day)
                  : "%s is a %s, but its heading is %s"
                      .formatted(
                          day,
                          day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                          headingOf(index)));
    }
  }

  /** A mistyped heading would move its column to another day, and leave its own day blank. */
  private Dating checkSlips(Dating way) {
    for (int i = 1; i < days.size() && way.objection().isEmpty(); i++) {
      Optional<LocalDate> due = way.day(i - 1).map(day -> day.plusDays(1));
      Optional<LocalDate> day = way.day(i);
      if (due.isPresent()
          && day.isPresent()
          && !due.equals(day)
          && isSlip(way, i, due.get(), day.get())) {
        int index = i;
        way.object(() -> "%s stands where %s is due".formatted(headingOf(index), due.get()));
      }
    }
    return way;
  }

  private boolean isSlip(Dating way, int index, LocalDate due, LocalDate day) {
    boolean between =
        index + 1 < days.size() && way.day(index + 1).equals(Optional.of(due.plusDays(1)));
    boolean otherMonthOrYear =
        day.getDayOfMonth() == due.getDayOfMonth()
            && (day.isBefore(due) || day.getMonth() == due.getMonth());
    int width = days.get(index).columns().size();
    boolean doubled =
        day.equals(due.plusDays(1))
            && width != days.get(index - 1).columns().size()
            && evidence.block().headings().shift(days.get(index).columns().get(0)).isEmpty();
    return between || otherMonthOrYear || doubled;
  }

  /** Each weekday is the first of its name after the one before. */
  private Stream<Dating> byWeekdays() {
    Set<Integer> years = namedYears();
    LocalDate middle =
        years.isEmpty() ? period.firstDay() : LocalDate.of(Collections.min(years), 7, 1);
    return middle
        .minusDays(DAYS_AROUND)
        .datesUntil(middle.plusDays(DAYS_AROUND))
        .filter(days.get(0).heading()::allows)
        .map(this::weekdaysFrom);
  }

  private Dating weekdaysFrom(LocalDate first) {
    Dating way = new Dating(days.size());
    LocalDate day = first;
    for (int i = 0; i < days.size(); i++) {
      Set<DayOfWeek> weekdays = days.get(i).heading().weekdays();
      while (!weekdays.contains(day.getDayOfWeek())) {
        day = day.plusDays(1);
      }
      place(way, i, day);
      day = day.plusDays(1);
    }
    return way;
  }

  /** Weekdays in any order mean the days of one week, if none is there twice. */
  Optional<Dating> eachOnce(DateSpan week) {
    Dating way = new Dating(days.size());
    for (int i = 0; i < days.size(); i++) {
      List<LocalDate> allowed = week.days().stream().filter(days.get(i).heading()::allows).toList();
      if (allowed.size() != 1) {
        return Optional.empty();
      }
      way.set(i, allowed.get(0));
    }
    return Optional.of(way)
        .filter(
            it ->
                it.days().distinct().count() == days.size()
                    && !evidence.title().select(List.of(it), false).isEmpty());
  }

  private int number(int index) {
    return days.get(index).heading().number();
  }

  private String headingOf(int index) {
    return Text.quote(evidence.block().heading(days.get(index).columns().get(0)).text());
  }
}
