package org.wardline.planning.text;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.wardline.events.Calendar;
import org.wardline.negotiation.week.Week;

/** What people call a period: a week, a calendar month, or so many days. */
public record PeriodName(LocalDate firstDay, int days) {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

  public static PeriodName of(Calendar calendar) {
    return new PeriodName(
        calendar.getFirstDay(), requireNonNullElse(calendar.getDays(), Week.DAYS));
  }

  public boolean isWeek() {
    return days == Week.DAYS;
  }

  public boolean isMonth() {
    return firstDay.getDayOfMonth() == 1 && days == firstDay.lengthOfMonth();
  }

  /** The period of the same kind that follows this one. */
  public PeriodName next() {
    LocalDate start = firstDay.plusDays(days);
    return new PeriodName(start, isMonth() ? start.lengthOfMonth() : days);
  }

  /** For use after "this" or "the whole". */
  public String noun() {
    return isWeek() ? "week" : isMonth() ? "month" : "period";
  }

  /** Such as "the week from Sunday 3 January 2027", "the 28 days from ..." or "March 2027". */
  public String inFull() {
    return named("the week", "the ", Words.date(firstDay));
  }

  /** Such as "the week from 2027-01-03". */
  public String inShort() {
    return named("the week", "the ", firstDay.toString());
  }

  /** Such as "Week from Sunday 3 January 2027". */
  public String heading() {
    return named("Week", "", Words.date(firstDay));
  }

  /** Such as "The week from 2027-01-03 is". */
  public String sentenceStart() {
    return named("The week", "The ", firstDay.toString()) + " " + isOrAre();
  }

  public String isOrAre() {
    return isWeek() || isMonth() ? "is" : "are";
  }

  private String named(String week, String article, String date) {
    return isMonth()
        ? MONTH.format(firstDay)
        : (isWeek() ? week : article + days + " days") + " from " + date;
  }
}
