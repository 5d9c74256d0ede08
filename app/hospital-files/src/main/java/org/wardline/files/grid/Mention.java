package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.List;

/**
 * A month or a day that a title names.
 *
 * @param meanings several if the order of day and month is open, or languages disagree on a word
 * @param sure whether it stands alone or beside a number, so that it is hardly someone's name
 * @param inDigits whether it is a date such as 4/1/2027
 */
record Mention(List<DayHeading> meanings, boolean sure, boolean inDigits) {
  boolean isDay() {
    return meanings.get(0).number() > 0;
  }

  boolean allows(LocalDate day) {
    return meanings.stream().anyMatch(it -> it.allows(day));
  }
}
