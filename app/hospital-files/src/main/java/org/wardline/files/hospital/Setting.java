package org.wardline.files.hospital;

import java.util.Locale;

/** The rows of the settings table. */
public enum Setting {
  HOSPITAL("The hospital's name on a shared cluster. Empty means the folder's name."),
  TIMEZONE("The hospital's time zone, such as Europe/Paris."),
  CURRENCY("The three-letter code of the fares' currency, such as EUR."),
  WEEKEND("The weekend's days, such as Fri|Sat. Empty means Sat|Sun."),
  HOLIDAYS("Dates for the word holidays, with weekend transport, such as 2027-01-01|2027-05-01."),
  MIN_PASSENGERS("The fewest passengers that a vehicle is hired for. Empty means 3."),
  MINUTES_BEFORE_SHIFT("A vehicle reaches the hospital so long before the shift. Empty means 0."),
  MINUTES_AFTER_SHIFT("A vehicle leaves the hospital so long after the shift. Empty means 0."),
  MINUTES_PER_STOP("A vehicle stands so long in each town that it enters. Empty means 0."),
  SHORT_NOTICE_HOURS(
      "For so many hours ahead, a repair protects seats in vehicles. Empty means 48."),
  LEAST_SAVING_PERCENT(
      "The percentage of a fallback fare that taking such a seat must save. Empty means 50."),
  POINT_PRICE("The money that one point of roster score is worth. Empty means 1."),
  MAX_QUALITY_LOSS("The most points that a ward gives up, per member of staff. Empty means 10."),
  MAX_PERSON_LOSS("The most points that one person gives up in four weeks. Empty means no cap."),
  LOAD_TOLERANCE(
      "How many nights, weekend shifts and so on transport may move per person. Empty means any."),
  ASK_POINTS("The points for working a shift that was asked for. Empty means 100."),
  LIKE_POINTS("The points for working a liked shift. Empty means 10."),
  DISLIKE_POINTS("The points, 0 or fewer, for working a disliked shift. Empty means -10."),
  NORMALISE_POINTS("yes makes the wishes of people with fewer shifts count more. Empty means no."),
  LEAVE_COUNTS_AS_SHIFT("Whether a day of leave is one of the contract's shifts. Empty means yes."),
  SHIFT_MAY_RUN_INTO_LEAVE("Whether a night may end on a day of leave. Empty means no."),
  LEAVE_TAKES_WHOLE_DAY("Whether leave from one shift is leave for its whole day. Empty means no."),
  COST_CENTRE("The account that pays for a ward's rides. Empty means the ward's name."),
  IGNORE("Columns, files and sheets that are not read and need no notice, such as email|grade."),
  DATE_ORDER("How to read 03/01/2027: day-first or month-first. Needed only if a message asks."),
  ENCODING("The code page of CSV files that are not Unicode. Needed only if a message asks.");

  private final String help;

  Setting(String help) {
    this.help = help;
  }

  /** The name in the table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }
}
