package org.wardline.files;

import java.nio.file.Path;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wardline.files.hospital.Settings;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.planning.BadInputException;

/** Reads the dates that are typed on the command line. */
public final class TypedDates {
  private static final String WEEK = "--week";
  private static final String NEXT = "next";
  private static final Pattern MONTH =
      Pattern.compile("(19[7-9]\\d|2[01]\\d\\d)[-/.](0?[1-9]|1[0-2])");

  private static final Pattern MOMENT = Pattern.compile("(?i)(.+)[ T](\\d\\d?:\\d\\d(?: ?[ap]m)?)");

  private TypedDates() {}

  /**
   * The value of --week for a hospital. "next" is the first day after today, in the hospital's
   * zone, that follows its weekend. The setting date_order settles a date such as 03/01/2027.
   */
  public static LocalDate week(String typed, Path hospital, Clock clock) {
    LocalDate today = LocalDate.now(clock);
    String text = Text.clean(typed);
    if (!text.equalsIgnoreCase(NEXT) && reader(today, null).meanings(text).size() == 1) {
      return date(WEEK, text, today, null);
    }
    Settings settings = HospitalFolder.settings(hospital, today);
    return text.equalsIgnoreCase(NEXT)
        ? next(settings.weekend(), LocalDate.now(clock.withZone(settings.zone())))
        : date(WEEK, text, today, settings.dateOrder());
  }

  /** The value of --month. "next" is the month after today's, in the hospital's zone. */
  static YearMonth month(String typed, Path hospital, Clock clock) {
    String text = Text.fold(Text.clean(typed));
    if (text.equals(NEXT)) {
      return YearMonth.now(
              clock.withZone(HospitalFolder.settings(hospital, LocalDate.now(clock)).zone()))
          .plusMonths(1);
    }
    return month(typed, clock, ", or write next.");
  }

  /** The value of --month where there is no hospital's folder. */
  public static YearMonth month(String typed, Clock clock) {
    return month(typed, clock, ".");
  }

  private static YearMonth month(String typed, Clock clock, String endOfAdvice) {
    Matcher month = MONTH.matcher(Text.fold(Text.clean(typed)));
    if (!month.matches()) {
      throw new BadInputException(
          "--month: %s is not a month. Write it like %s%s"
              .formatted(Text.quote(typed), YearMonth.now(clock), endOfAdvice));
    }
    return YearMonth.of(Integer.parseInt(month.group(1)), Integer.parseInt(month.group(2)));
  }

  /** The value of --week where there is no hospital's folder. It must mean only one day. */
  public static LocalDate date(String typed, Clock clock) {
    return date(WEEK, typed, clock);
  }

  /** The same, for another option. */
  public static LocalDate date(String option, String typed, Clock clock) {
    return date(option, Text.clean(typed), LocalDate.now(clock), null);
  }

  /** A date and a time of day, such as "2027-01-04 05:30". */
  public static LocalDateTime moment(String option, String typed, Clock clock) {
    Matcher parts = MOMENT.matcher(Text.clean(typed));
    if (!parts.matches()) {
      throw new BadInputException(
          "%s: %s is not a date and a time. Write it like '%s 05:30'."
              .formatted(option, Text.quote(typed), LocalDate.now(clock)));
    }
    return TypedOption.read(
        option, () -> date(option, parts.group(1), clock).atTime(Times.time(parts.group(2))));
  }

  /** As {@link #date(String, Clock)}, but "next" follows the given weekend. */
  public static LocalDate week(String typed, List<DayOfWeek> weekend, Clock clock) {
    return typed.strip().equalsIgnoreCase(NEXT)
        ? next(weekend, LocalDate.now(clock))
        : date(typed, clock);
  }

  /**
   * A weekday, or a date that should fall on one of these days, which settles day against month.
   */
  static LocalDate dayOfPeriod(String option, String typed, List<LocalDate> days) {
    String text = Text.clean(typed);
    DateSpan week = DateSpan.of(days.get(0), days.size());
    return CalendarWords.weekday(text)
        .map(week::on)
        .orElseGet(() -> parse(option, text, new Dates(List.of(text), List.of(week), null)));
  }

  private static LocalDate date(
      String option, String text, LocalDate today, @Nullable DateOrder order) {
    Dates reader = reader(today, order);
    if (order == null && reader.meanings(text).size() > 1) {
      throw new BadInputException(
          option
              + ": "
              + Text.quote(text)
              + " could have the day or the month first. Write it like "
              + today
              + ".");
    }
    return parse(option, text, reader);
  }

  private static LocalDate parse(String option, String text, Dates reader) {
    return TypedOption.read(option, () -> reader.parse(text));
  }

  private static Dates reader(LocalDate today, @Nullable DateOrder order) {
    return new Dates(List.of(), List.of(new DateSpan(today, today)), order);
  }

  private static LocalDate next(List<DayOfWeek> weekend, LocalDate today) {
    DayOfWeek first =
        weekend.stream()
            .map(day -> day.plus(1))
            .filter(day -> !weekend.contains(day))
            .reduce((earlier, later) -> later)
            .orElse(DayOfWeek.MONDAY);
    return today.with(TemporalAdjusters.next(first));
  }
}
