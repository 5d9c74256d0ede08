package org.wardline.files.grid;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/**
 * What the headings over one column say of its day.
 *
 * @param date the text of a whole date, or empty
 * @param number the day of the month, or 0
 * @param weekdays those that the heading allows: an S allows two, and no weekday allows all
 * @param shift empty unless the day has a column for each shift
 */
record DayHeading(String date, int number, Set<DayOfWeek> weekdays, String shift) {
  static final DayHeading BLANK = new DayHeading("", 0, Set.of(DayOfWeek.values()), "");

  private static final int LONGEST = 60;

  /** Reads a heading such as 3/1, Sun, 3, Sun 3 or Sun Night. */
  static Optional<DayHeading> of(String text, Dates dates, Codes codes) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Optional.empty();
    }
    return word(text, dates)
        .or(
            () -> {
              int gap = text.lastIndexOf(' ');
              String last = text.substring(gap + 1);
              Optional<DayHeading> end =
                  codes.shiftNamed(last).map(BLANK::forShift).or(() -> word(last, dates));
              return gap < 0 || end.isEmpty()
                  ? Optional.empty()
                  : of(text.substring(0, gap), dates, codes).map(start -> start.and(end.get()));
            });
  }

  private static Optional<DayHeading> word(String text, Dates dates) {
    String folded = Text.fold(text);
    if (dates.isDate(text)) {
      return Optional.of(new DayHeading(text, 0, BLANK.weekdays, ""));
    }
    if (folded.matches("(0?[1-9]|[12]\\d|3[01])(st|nd|rd|th|\\.0*)?,?")) {
      int number = Integer.parseInt(folded.replaceFirst("\\D.*", ""));
      return Optional.of(new DayHeading("", number, BLANK.weekdays, ""));
    }
    Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    CalendarWords.WEEKDAYS.find(text).ifPresent(weekdays::add);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (Text.fold(day.name()).substring(0, 1).equals(folded)) {
        weekdays.add(day);
      }
    }
    return weekdays.isEmpty() ? Optional.empty() : Optional.of(new DayHeading("", 0, weekdays, ""));
  }

  /** What this heading and the one below it say together. */
  DayHeading and(DayHeading other) {
    Set<DayOfWeek> both = EnumSet.allOf(DayOfWeek.class);
    both.retainAll(weekdays);
    both.retainAll(other.weekdays);
    return new DayHeading(
        other.date.isEmpty() ? date : other.date,
        Math.max(number, other.number),
        both,
        other.shift.isEmpty() ? shift : other.shift);
  }

  DayHeading on(LocalDate day) {
    return and(new DayHeading(date, day.getDayOfMonth(), Set.of(day.getDayOfWeek()), shift));
  }

  DayHeading forShift(String name) {
    return new DayHeading(date, number, weekdays, name);
  }

  boolean allows(LocalDate day) {
    return weekdays.contains(day.getDayOfWeek()) && (number == 0 || number == day.getDayOfMonth());
  }
}
