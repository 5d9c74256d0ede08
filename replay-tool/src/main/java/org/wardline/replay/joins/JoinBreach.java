package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.List;
import org.wardline.events.RuleOverride;
import org.wardline.planning.text.Words;
import org.wardline.replay.audit.basis.WardReadings;

/**
 * One shift that breaks a hard ceiling together with shifts of an earlier plan.
 *
 * @param shifts in order of time, ending with the one at fault
 * @param since the first day of the span that the rule counts, or else of the shifts
 */
record JoinBreach(CeilingScope scope, double limit, List<TimedShift> shifts, LocalDate since) {
  CeilingKind kind() {
    return scope.kind();
  }

  /** Whether an override names it. Of the shifts of a span, it need name only the one too many. */
  boolean isNamedBy(RuleOverride override) {
    List<TimedShift> needed = kind().hasSpans() ? List.of(last()) : shifts;
    return needed.stream().allMatch(it -> override.getDays().contains(it.day()));
  }

  List<LocalDate> days() {
    return shifts.stream().map(TimedShift::day).distinct().toList();
  }

  String run() {
    return run(last());
  }

  /** It says nothing that depends on how far back the given plans reach. */
  String sentence() {
    PlannedPerson who = last().source();

    return "%s: %s (%s) breaks the hard rule %s %s."
        .formatted(
            String.join(" and ", who.wards()),
            Words.name(who.person()),
            who.person().getId(),
            WardReadings.ruleText(kind().text(), limit),
            where());
  }

  private String where() {
    if (scope.period() != null) {
      return "on %s in run %s, after the shifts of other plans since %s"
          .formatted(last().day(), run(last()), since);
    }
    TimedShift beforeJoin =
        shifts.stream()
            .filter(it -> !it.source().equals(last().source()))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    boolean overlap =
        kind() == CeilingKind.MIN_REST_HOURS
            && beforeJoin.slot().end().isAfter(last().slot().start());
    return "from %s to %s, where run %s meets run %s%s"
        .formatted(
            since,
            last().day(),
            run(beforeJoin),
            run(last()),
            overlap ? " and two shifts overlap" : "");
  }

  private TimedShift last() {
    return shifts.get(shifts.size() - 1);
  }

  private static String run(TimedShift shift) {
    return shift.source().stretch().plan().run();
  }
}
