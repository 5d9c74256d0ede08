package org.wardline.planning.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Bidi;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.week.Week;

/** Numbers, dates and times as they are shown. They do not depend on the machine's locale. */
public final class Words {
  private static final DateTimeFormatter DAY = pattern("EEE d MMM");
  private static final DateTimeFormatter DATE = pattern("EEEE d MMMM uuuu");
  private static final DateTimeFormatter TIME = pattern("HH:mm");

  private static final int MOST_LISTED = 6;

  private Words() {}

  /** Such as "Sun 3 Jan". */
  public static String day(LocalDate day) {
    return DAY.format(day);
  }

  /** Days that follow one another, such as "Sun 3 Jan to Sat 9 Jan". */
  public static String days(List<LocalDate> days) {
    return day(days.get(0)) + (days.size() == 1 ? "" : " to " + day(days.get(days.size() - 1)));
  }

  /** Such as "Sunday 3 January 2027". */
  public static String date(LocalDate day) {
    return DATE.format(day);
  }

  /** Such as "Sun 3 Jan Night". */
  public static String shift(LocalDate day, String shift) {
    return day(day) + " " + shift;
  }

  /** The same, for a shift as the log names it. */
  public static String shift(Week week, LocalDate day, String name) {
    return shift(day, week.label(name));
  }

  /** What people call the shift. */
  public static String label(Shift shift) {
    return Objects.requireNonNullElse(shift.getLabel(), shift.getName());
  }

  /** Such as 37.5, to a hundredth of an hour. */
  public static BigDecimal inHours(int minutes) {
    BigDecimal hours =
        BigDecimal.valueOf(minutes)
            .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    return hours.setScale(Math.max(0, hours.scale()));
  }

  /** A balance of minutes in hours, such as "+2.5", "0" or "-6". */
  public static String balance(int minutes) {
    return (minutes > 0 ? "+" : "") + inHours(minutes);
  }

  /** Such as "07:00–15:00". */
  public static String hours(Shift shift) {
    return time(shift.getStart()) + "–" + time(shift.getEnd());
  }

  public static String time(LocalTime time) {
    return TIME.format(time);
  }

  public static String time(Instant at, ZoneId zone) {
    return TIME.format(at.atZone(zone));
  }

  /** Such as "Sun 3 Jan 06:30". */
  public static String moment(Instant at, ZoneId zone) {
    return day(LocalDate.ofInstant(at, zone)) + " " + time(at, zone);
  }

  public static String number(long number) {
    return String.format(Locale.US, "%,d", number);
  }

  /** Such as "1 ride" or "1,200 rides". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "1,200.50". */
  public static String amount(long minorUnits, String currency) {
    BigDecimal amount = Money.decimal(minorUnits, currency);
    return String.format(Locale.US, "%,." + amount.scale() + "f", amount);
  }

  /** Such as "1,200.50 EUR". */
  public static String money(long minorUnits, String currency) {
    return amount(minorUnits, currency) + " " + currency;
  }

  public static String percent(long part, long whole) {
    return String.format(Locale.ROOT, "%.1f%%", whole == 0 ? 0 : 100.0 * part / whole);
  }

  /** The id stands in for a missing name. */
  public static String name(Person person) {
    return person.getName().isBlank() ? person.getId() : person.getName();
  }

  /** Keeps the order of an English sentence that lists Hebrew or Arabic names. */
  public static String leftToRight(String sentence) {
    return Bidi.requiresBidi(sentence.toCharArray(), 0, sentence.length())
        ? sentence.replaceAll("[,.:] ", "\u200E$0\u200E")
        : sentence;
  }

  /** A log may come from anywhere, and its text must not steer a terminal or fake a row. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints().forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return shown.toString();
  }

  /** Where a gap is, how large, and why. */
  public static String gap(Week week, Gap gap) {
    LocalDate day = gap.getDay();
    String shift = gap.getShift();
    String where =
        Stream.of(
                day == null ? null : day(day),
                shift == null ? null : week.label(shift),
                gap.getTask(),
                gap.getPerson())
            .filter(Objects::nonNull)
            .collect(joining(" "));
    return (where + " " + gap.getMissing() + " short. " + gap.getReason()).strip();
  }

  /** Such as "2027-01-04 to 2027-01-06, 2027-01-09". The days must be in order. */
  public static String dates(List<LocalDate> days) {
    StringJoiner text = new StringJoiner(", ");
    for (int first = 0, last = 0; last < days.size(); last++) {
      if (last + 1 == days.size() || !days.get(last + 1).equals(days.get(last).plusDays(1))) {
        text.add(days.get(first) + (first == last ? "" : " to " + days.get(last)));
        first = last + 1;
      }
    }
    return text.toString();
  }

  /** All of a short list, or the start of a long one. */
  public static String few(List<String> items) {
    return few(items, ", ");
  }

  public static String few(List<String> items, String separator) {
    return items.size() <= MOST_LISTED
        ? String.join(separator, items)
        : String.join(separator, items.subList(0, MOST_LISTED / 2)) + separator + "and others";
  }

  /** Such as "run A", or "run A and run B". */
  public static String runs(Stream<String> ids) {
    return ids.map(id -> "run " + id).collect(joining(" and "));
  }

  public static String revision(int revision) {
    return revision == Catalog.DRAFT ? "draft" : "revision " + revision;
  }

  private static DateTimeFormatter pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US);
  }
}
