package org.wardline.files;

import java.nio.file.Path;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;

/**
 * The options that choose a period, as they were typed. With neither a week nor a month, it starts
 * with the next week.
 */
public record TypedPeriod(
    @Nullable String week, @Nullable String month, @Nullable Integer days, OptionalInt lookAhead) {
  DateSpan resolve(Path hospital, Clock clock) {
    if (month == null) {
      return DateSpan.of(
          TypedDates.week(Objects.requireNonNullElse(week, "next"), hospital, clock),
          Objects.requireNonNullElse(days, Week.DAYS));
    }
    if (week != null || days != null) {
      throw new BadInputException(
          "--month sets both the first day and the number of days. Leave out --week and --days.");
    }
    YearMonth whole = TypedDates.month(month, hospital, clock);
    return DateSpan.of(whole.atDay(1), whole.lengthOfMonth());
  }
}
