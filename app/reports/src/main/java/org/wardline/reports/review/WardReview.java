package org.wardline.reports.review;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.UsedShifts;
import org.wardline.reports.view.ShiftKind;

/** One ward's input, in the words and tables of its page. */
public final class WardReview {
  /** As many days as fit across a screen or a sheet of paper. */
  private static final int DAYS_ACROSS = 14;

  private static final int DAYS_BEFORE = 28;

  /** A table of plain text, without the columns that are empty in every row. */
  public record Listing(List<String> headings, List<List<String>> rows) {
    @SafeVarargs
    private static <T> Listing of(List<T> items, Heading<T>... all) {
      List<Heading<T>> filled = new ArrayList<>();
      for (Heading<T> heading : all) {
        if (items.stream().anyMatch(item -> !heading.of(item).isEmpty())) {
          filled.add(heading);
        }
      }
      return new Listing(
          filled.stream().map(Heading::text).toList(),
          items.stream().map(item -> filled.stream().map(it -> it.of(item)).toList()).toList());
    }
  }

  private record Heading<T>(String text, Function<T, @Nullable Object> value) {
    String of(T item) {
      Object cell = value.apply(item);
      return cell instanceof List<?> items
          ? items.stream().map(String::valueOf).collect(joining(", "))
          : Objects.toString(cell, "");
    }
  }

  private final Hospital hospital;
  private final Ward ward;
  private final Calendar calendar;
  private final Map<String, String> labels;
  private final WardDays days;

  WardReview(Hospital hospital, Ward ward) {
    this.hospital = hospital;
    this.ward = ward;
    calendar = hospital.getCalendar();
    labels = calendar.getShifts().stream().collect(toMap(Shift::getName, Words::label));
    days = new WardDays(ward, this::label);
  }

  private String label(String shift) {
    return labels.getOrDefault(shift, shift);
  }

  private List<String> labels(List<String> shifts) {
    return shifts.stream().map(this::label).distinct().toList();
  }

  public Hospital hospital() {
    return hospital;
  }

  public Ward ward() {
    return ward;
  }

  public WardDays days() {
    return days;
  }

  public PeriodName period() {
    return PeriodName.of(calendar);
  }

  /** The period's days, in blocks that each fit across the page. */
  public List<List<LocalDate>> planned() {
    return blocks(calendar.getFirstDay(), period().days(), DAYS_ACROSS);
  }

  /** Only the weeks of which something is known, here and in {@link #before}. */
  public List<List<LocalDate>> coming() {
    int count = ward.getComing() == null ? 0 : Math.max(1, ward.getComing().getDays());
    return blocks(period().next().firstDay(), count, Week.DAYS).stream()
        .filter(days::saysAnythingOf)
        .toList();
  }

  public List<List<LocalDate>> before() {
    return blocks(calendar.getFirstDay().minusDays(DAYS_BEFORE), DAYS_BEFORE, Week.DAYS).stream()
        .filter(days::saysAnythingOf)
        .toList();
  }

  private static List<List<LocalDate>> blocks(LocalDate first, int count, int across) {
    // A month's last few days would look lost in a block of their own.
    int blocks = Math.max(1, (count + across - 4) / across);
    return IntStream.range(0, blocks)
        .mapToObj(
            i ->
                first
                    .plusDays((long) i * across)
                    .datesUntil(first.plusDays(i == blocks - 1 ? count : (i + 1L) * across))
                    .toList())
        .toList();
  }

  public boolean isWeekend(LocalDate day) {
    return calendar.getWeekend().contains(Week.weekday(day.getDayOfWeek()));
  }

  public boolean isHoliday(LocalDate day) {
    return calendar.getHolidays().contains(day);
  }

  public Listing staff() {
    return Listing.of(
        ward.getStaff(),
        new Heading<>("Name", Words::name),
        new Heading<>("Id", Person::getId),
        new Heading<>("Town", Person::getTown),
        new Heading<>("Tasks", Person::getTasks),
        new Heading<>("Groups", Person::getGroups),
        new Heading<>("Fewest shifts a week", Person::getMinShifts),
        new Heading<>("Most shifts a week", Person::getMaxShifts),
        new Heading<>("Target hours", it -> hours(it.getTargetMinutes())),
        new Heading<>("Opening balance", it -> hours(it.getOpeningBalance())),
        new Heading<>("First day", Person::getFirstDay),
        new Heading<>("Last day", Person::getLastDay),
        new Heading<>("Also works in", Person::getOtherWards));
  }

  public Listing shifts() {
    return Listing.of(
        new UsedShifts(calendar, ward, List.of()).used(),
        new Heading<>("Shift", Words::label),
        new Heading<>("Hours", ShiftKind::hoursAndNote),
        new Heading<>("Paid hours", it -> hours(it.getPaidMinutes())));
  }

  public Listing rules() {
    return Listing.of(
        ward.getRules(),
        new Heading<>("Rule", Rule::getKind),
        new Heading<>("Value", WardReview::value),
        new Heading<>("Who", it -> it.getWho().isEmpty() ? "everyone" : it.getWho()),
        new Heading<>("With", Rule::getPartners),
        new Heading<>("Shifts", it -> labels(it.getShifts())),
        new Heading<>("Then", it -> labels(it.getThenShifts())),
        new Heading<>("Days", WardReview::daysOf),
        new Heading<>("Counted", it -> counted(it.getPeriod())),
        new Heading<>("Weight", it -> it.getWeight() == null ? "hard" : it.getWeight()));
  }

  private static String hours(@Nullable Integer minutes) {
    return minutes == null ? "" : Words.inHours(minutes).toPlainString();
  }

  /** A rule that takes no value has 0. */
  private static String value(Rule rule) {
    return rule.getValue() == 0 && !rule.getKind().matches("(min|max)_.*")
        ? ""
        : BigDecimal.valueOf(rule.getValue()).stripTrailingZeros().toPlainString();
  }

  private static List<String> daysOf(Rule rule) {
    return Stream.concat(
            rule.getWeekdays().stream()
                .map(
                    day ->
                        DayOfWeek.valueOf(day.name()).getDisplayName(TextStyle.SHORT, Locale.US)),
            Stream.of(Words.dates(rule.getDates())).filter(text -> !text.isEmpty()))
        .toList();
  }

  private static String counted(@Nullable CountingPeriod period) {
    if (period == null) {
      return "";
    }
    return switch (period.getKind()) {
      case MONTH -> "in each month";
      case ROLLING -> "in any " + period.getWeeks() + " weeks";
      case DATES -> period.getFirst() + " to " + period.getLast();
    };
  }
}
