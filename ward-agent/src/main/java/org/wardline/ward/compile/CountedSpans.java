package org.wardline.ward.compile;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.wardline.events.CountingPeriod;
import org.wardline.negotiation.week.Week;

/** Repeats a row for each span of days in which it is counted. */
final class CountedSpans {
  private CountedSpans() {}

  /** A floor is judged only in a span that ends within the period. */
  static Stream<RuleRow> ofFloor(RuleRow row) {
    CountingPeriod counting = row.countingPeriod();
    return (counting == null ? ownWeeks(row) : counted(row, counting))
        .filter(it -> row.ward().isInPeriod(it.span().last()));
  }

  static Stream<RuleRow> ofCeiling(RuleRow row) {
    CountingPeriod counting = row.countingPeriod();
    return counting == null ? weeksOfAllPlans(row) : counted(row, counting);
  }

  /** A weekly ceiling also holds in the weeks of other plans that overlap the period. */
  static Stream<RuleRow> weeksOfAllPlans(RuleRow row) {
    return Stream.concat(
        ownWeeks(row),
        row.ward().otherPlans().getWeeks().stream()
            .map(first -> row.countedIn(Span.weekFrom(first), inWeekFrom(first))));
  }

  /** The period's weeks, of which the last may reach beyond it. */
  private static Stream<RuleRow> ownWeeks(RuleRow row) {
    boolean several = row.ward().days() > Week.DAYS;
    return row.ward()
        .period()
        .weeks()
        .map(week -> row.countedIn(week, several ? inWeekFrom(week.first()) : ""));
  }

  static Stream<RuleRow> months(RuleRow row) {
    return row.ward().period().months().map(month -> row.countedIn(month, ""));
  }

  private static Stream<RuleRow> counted(RuleRow row, CountingPeriod counting) {
    Span period = row.ward().period();
    Stream<Span> spans =
        switch (counting.getKind()) {
          case MONTH -> period.months();
          case DATES ->
              Stream.of(
                      new Span(
                          requireNonNull(counting.getFirst()), requireNonNull(counting.getLast())))
                  .filter(period::overlaps);
          case ROLLING -> {
            int earlier = requireNonNull(counting.getWeeks()) - 1;
            yield period.weeks().map(it -> new Span(it.first().minusWeeks(earlier), it.last()));
          }
        };
    return spans.map(span -> row.countedIn(span, " from " + span.first() + " to " + span.last()));
  }

  private static String inWeekFrom(LocalDate first) {
    return " in the week from " + first;
  }
}
