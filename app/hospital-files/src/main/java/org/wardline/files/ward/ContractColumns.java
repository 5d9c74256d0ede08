package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.events.Person;
import org.wardline.files.hospital.Settings;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.DateTokens;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;
import org.wardline.negotiation.week.Week;

/** The staff table's columns about a person's dates and hours. */
final class ContractColumns {
  static final Column FIRST_DAY =
      Column.optional(
          "first_day",
          "The first day of employment, if it matters.",
          "start date",
          "first date",
          "starts",
          "joined");
  static final Column LAST_DAY =
      Column.optional(
          "last_day",
          "The last day of employment, if there is one.",
          "end date",
          "last date",
          "ends",
          "leaving date");
  static final Column TARGET =
      Column.optional("target_hours", "The hours to work in a week, on average.");
  static final Column BALANCE =
      Column.optional(
          "hours_balance", "Hours ahead of that target before the first plan. Negative if behind.");
  static final Column LEAVE =
      Column.optional("leave_hours", "What a day of leave counts for. Empty means a usual day.");

  private static final int HOURS_A_DAY = 24;
  private static final int MOST_BALANCE = 10_000;
  private static final int USUAL_SHIFTS = 5;

  /** Before a year such as 98. Only in a first day is that of the last century. */
  private static final Pattern BEFORE_LATE_YEAR = Pattern.compile("\\b(?=[7-9]\\d\\b)");

  /** Personnel systems give this year to a contract that has no end. */
  private static final String NEVER = "9999";

  private final Dates dates;
  private final DateSpan period;

  ContractColumns(Table table, Settings settings) {
    period = settings.period();
    dates =
        settings.datesOfAnyTime(
            table.rows().stream()
                .flatMap(row -> Stream.of(row.get(FIRST_DAY), row.get(LAST_DAY)))
                .map(Cell::text)
                .toList());
  }

  Person.Builder setOn(Person.Builder person, Row row) {
    Optional<LocalDate> first = day(withCentury(row.get(FIRST_DAY)));
    Optional<LocalDate> last =
        DateTokens.split(row.get(LAST_DAY).text()).contains(NEVER)
            ? Optional.empty()
            : day(row.get(LAST_DAY));
    if (first.isPresent() && last.isPresent() && last.get().isBefore(first.get())) {
      row.get(LAST_DAY)
          .error(
              "%s is before the first day, %s. Correct one of them."
                  .formatted(last.get(), first.get()));
    }
    Optional<Integer> target = minutes(row, TARGET, 0, Week.DAYS * HOURS_A_DAY);
    Optional<Integer> balance = minutes(row, BALANCE, -MOST_BALANCE, MOST_BALANCE);
    if (balance.isPresent() && row.get(TARGET).isEmpty()) {
      row.get(BALANCE).notice("Without target_hours no balance is kept, so this is set aside.");
    }
    int shifts =
        Objects.requireNonNullElse(
            person.getMaxShifts(), Objects.requireNonNullElse(person.getMinShifts(), USUAL_SHIFTS));
    // Rounded up, so that a whole week of leave does not fall a minute short of the target.
    Optional<Integer> usualDay = target.map(week -> -Math.floorDiv(-week, Math.max(1, shifts)));
    return person
        .setFirstDay(first.orElse(null))
        .setLastDay(last.orElse(null))
        .setTargetMinutes(target.orElse(null))
        .setOpeningBalance(target.flatMap(kept -> balance).orElse(null))
        .setLeaveMinutes(minutes(row, LEAVE, 0, HOURS_A_DAY).or(() -> usualDay).orElse(null));
  }

  private static Optional<Integer> minutes(Row row, Column column, int leastHours, int mostHours) {
    return row.get(column).optional(text -> row.numbers().minutes(text, leastHours, mostHours));
  }

  private static Cell withCentury(Cell firstDay) {
    return firstDay.holding(BEFORE_LATE_YEAR.matcher(firstDay.text()).replaceFirst("19"));
  }

  private Optional<LocalDate> day(Cell cell) {
    String text = cell.text();
    if (!cell.isEmpty() && !text.startsWith("#") && text.chars().noneMatch(Character::isDigit)) {
      cell.notice(Text.quote(text) + " is no date, so it sets no limit.");
      return Optional.empty();
    }
    List<LocalDate> candidates = dates.candidates(text);
    if (candidates.size() > 1 && candidates.stream().allMatch(period.first()::isAfter)) {
      cell.noticeReadAs(dates.parse(text));
      return cell.optional(dates::parse);
    }
    return cell.optional(dates::parseSurely);
  }
}
