package org.wardline.planning.carry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;

/** How far from a period its rules look. */
final class RuleReach {
  /** As far as fair_share looks back, and further than any rule without a counting period. */
  static final int USUAL_WEEKS = 13;

  private RuleReach() {}

  /** The oldest day whose shifts a rule may count. */
  static LocalDate oldestDay(List<Ward> wards, Week period) {
    LocalDate firstDay = period.days().get(0);
    return countingPeriods(wards).stream()
        .map(
            it ->
                it.getKind() == CountingKind.DATES
                    ? boundIfOverlapping(it, period, it.getFirst())
                    : firstDay.minusWeeks(weeks(it)))
        .reduce(firstDay.minusWeeks(USUAL_WEEKS), BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  /** The day after the latest whose shifts a rule may count. */
  static LocalDate end(List<Ward> wards, Week period) {
    LocalDate end = period.days().get(0).plusDays(period.length());
    return countingPeriods(wards).stream()
        .map(
            it ->
                it.getKind() == CountingKind.DATES
                    ? boundIfOverlapping(it, period, it.getLast()).plusDays(1)
                    : end.plusWeeks(weeks(it)))
        .reduce(end.plusWeeks(USUAL_WEEKS), BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** One end of a span of dates, or the period's first day if the span misses the period. */
  private static LocalDate boundIfOverlapping(
      CountingPeriod span, Week period, @Nullable LocalDate bound) {
    boolean overlaps =
        period.days().stream()
            .anyMatch(
                day ->
                    !day.isBefore(requireNonNull(span.getFirst()))
                        && !day.isAfter(requireNonNull(span.getLast())));
    return overlaps ? requireNonNull(bound) : period.days().get(0);
  }

  private static int weeks(CountingPeriod span) {
    return requireNonNullElse(span.getWeeks(), 0);
  }

  private static List<CountingPeriod> countingPeriods(List<Ward> wards) {
    return wards.stream()
        .flatMap(ward -> ward.getRules().stream())
        .map(Rule::getPeriod)
        .filter(Objects::nonNull)
        .toList();
  }
}
