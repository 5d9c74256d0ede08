package org.wardline.files.grid;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wardline.files.value.Language;
import org.wardline.files.value.Text;

/** What the titles of a grid say of its days, so that an old grid is not taken for the period's. */
final class Title {

  private final List<String> texts = new ArrayList<>();
  private final List<TitleText> parts = new ArrayList<>();
  private final List<Mention> months;
  private final List<Mention> days;
  private final Set<Integer> years = new TreeSet<>();

  /** Each row is a list of cells. */
  Title(List<List<String>> rows, List<Language> languages, TablePeriod period) {
    for (List<String> row : rows) {
      String before = "";
      for (String cell : row.stream().filter(it -> !it.isEmpty()).distinct().toList()) {
        if (!GridWords.isHeading(cell)) {
          TitleText part = new TitleText(before, cell, languages, period);
          if (part.speaksOfTime()) {
            parts.add(part);
            texts.add(cell);
            years.addAll(part.years());
          }
        }
        before = cell;
      }
    }
    List<Mention> all = parts.stream().flatMap(part -> part.mentions().stream()).toList();
    boolean anySure = all.stream().anyMatch(Mention::sure);
    months = all.stream().filter(it -> !it.isDay() && (it.sure() || !anySure)).toList();
    days = all.stream().filter(it -> it.isDay() && (it.sure() || !anySure)).toList();
    all.forEach(
        it ->
            it.meanings().stream()
                .map(DayHeading::year)
                .filter(year -> year > 0)
                .forEach(years::add));
  }

  /** What the name of a file or a tab says beside the name of its table. */
  static String ofName(String name) {
    return name.replaceFirst("(?i)^(requests|history|pins|demand|sheet ?\\d*$)[ _-]*", "");
  }

  boolean speaksOfTime() {
    return !parts.isEmpty();
  }

  boolean namesMonth() {
    return !months.isEmpty();
  }

  boolean namesDay() {
    return !days.isEmpty();
  }

  /** Whether it names a day, or a week of the year. */
  boolean namesWeek() {
    return !days.isEmpty() || parts.stream().anyMatch(TitleText::isCalendarWeek);
  }

  Set<Integer> years() {
    return years;
  }

  /** The ways that agree best with the title. */
  List<Dating> select(List<Dating> ways, boolean numbered) {
    List<Dating> kept =
        ways.stream()
            .filter(
                way -> years.isEmpty() || way.days().anyMatch(day -> years.contains(day.getYear())))
            .filter(way -> numbered || allowsWeek(way))
            .toList();
    kept = months.isEmpty() ? kept : best(kept, months);
    List<Dating> onDays = days.isEmpty() ? kept : best(kept, days);
    // The month goes before a date that is only somewhere in it, such as that of a meeting.
    return onDays.isEmpty() && namesMonth() ? kept.stream().filter(Title::isLong).toList() : onDays;
  }

  /** Whether the day is in a month that the title names, if it surely names any. */
  boolean allows(LocalDate day) {
    return months.stream().noneMatch(Mention::sure)
        || months.stream().anyMatch(it -> it.allows(day));
  }

  private boolean allowsWeek(Dating way) {
    return parts.stream()
        .filter(part -> part.week() > 0 && (days.isEmpty() || part.isCalendarWeek()))
        .allMatch(
            part ->
                way.first()
                        .plusDays(way.first().getDayOfWeek().getValue() > 5 ? 2 : 0)
                        .get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                    == part.week());
  }

  private List<Dating> best(List<Dating> ways, List<Mention> mentions) {
    TreeMap<Integer, List<Dating>> byScore =
        ways.stream()
            .collect(
                Collectors.groupingBy(
                    way -> mentions.stream().mapToInt(it -> score(it, way)).sum(),
                    TreeMap::new,
                    Collectors.toList()));
    return byScore.isEmpty() || byScore.lastKey() == 0 ? List.of() : byScore.lastEntry().getValue();
  }

  /** A day counts most at either end. Of "January to March", the first block is January. */
  private int score(Mention mention, Dating way) {
    boolean atEnd = mention.isDay() && (mention.allows(way.first()) || mention.allows(way.last()));
    if (!atEnd && ((mention.isDay() && isLong(way)) || way.days().noneMatch(mention::allows))) {
      return 0;
    }
    boolean opensRange =
        parts.stream().anyMatch(part -> part.isRange() && part.mentions().get(0).equals(mention));
    return 2 + (atEnd ? 2 : 0) + (opensRange ? 3 : 0);
  }

  private static boolean isLong(Dating way) {
    return way.length() >= Dating.SHORTEST_MONTH;
  }

  /** Equal for ways that rest on the same words of the title, taken in the same sense. */
  Set<Month> senseOf(Dating way) {
    return (months.isEmpty() ? days.stream().filter(it -> !it.inDigits()) : months.stream())
        .flatMap(it -> way.days().filter(it::allows))
        .map(LocalDate::getMonth)
        .collect(Collectors.toSet());
  }

  @Override
  public String toString() {
    return Text.quote(String.join(", ", texts));
  }
}
