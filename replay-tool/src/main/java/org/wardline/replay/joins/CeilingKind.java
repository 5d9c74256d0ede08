package org.wardline.replay.joins;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Rule;

/** The hard ceilings about one person that can reach from one plan into another. */
enum CeilingKind {
  MIN_REST_HOURS(LookBack::tooLittleRest),
  MIN_REST_AFTER(LookBack::tooSoonAfter),
  MIN_WEEKLY_REST_HOURS(LookBack::noWeeklyRest),
  MAX_CONSECUTIVE(LookBack::tooManyDaysInARow),
  MIN_DAYS_OFF(look -> look.tooFewFreeDays(1)),
  MIN_GAP_DAYS(look -> look.tooFewFreeDays(0)),
  DAYS_OFF_AFTER(LookBack::owedADayOff),
  FORBIDDEN_SUCCESSION(LookBack::forbiddenSuccession),
  MAX_SHIFTS(LookBack::tooManyShifts),
  MAX_HOURS(LookBack::tooManyHours),
  MAX_WEEKENDS(LookBack::tooManyWeekends),
  MAX_SHIFTS_PER_MONTH(LookBack::tooManyShifts),
  MAX_HOURS_PER_MONTH(LookBack::tooManyHours),
  MAX_WEEKENDS_PER_MONTH(LookBack::tooManyWeekends);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final Function<LookBack, List<TimedShift>> check;

  CeilingKind(Function<LookBack, List<TimedShift>> check) {
    this.check = check;
  }

  static Optional<CeilingKind> of(Rule rule) {
    return Stream.of(values())
        .filter(kind -> rule.getWeight() == null && kind.text().equals(rule.getKind()))
        .findAny();
  }

  /** Its name in a rules table. */
  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The shifts that break it together, in order of time. Empty if it holds. */
  List<TimedShift> brokenBy(LookBack look) {
    return check.apply(look);
  }

  /** Whether it is counted over a span of dates, and not from one shift to the next. */
  boolean hasSpans() {
    return this == MIN_WEEKLY_REST_HOURS || (name().startsWith("MAX_") && this != MAX_CONSECUTIVE);
  }

  boolean isMonthly() {
    return name().endsWith("_PER_MONTH");
  }

  boolean countsHours() {
    return this == MAX_HOURS || this == MAX_HOURS_PER_MONTH;
  }

  double stricter(double one, double other) {
    return name().startsWith("MAX_") ? Math.min(one, other) : Math.max(one, other);
  }
}
