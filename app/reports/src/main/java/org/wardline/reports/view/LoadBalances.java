package org.wardline.reports.view;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingInt;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.MovedShifts;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** What negotiation has moved to and from a ward's people, in this period and all before it. */
final class LoadBalances {
  private LoadBalances() {}

  /** By id, each balance that is not zero, such as "Night -1|Evening +1|weekend +1". */
  static Map<String, String> in(SettledWeek run, WardWeek ward) {
    Set<String> onCall =
        run.hospital().getCalendar().getShifts().stream()
            .filter(it -> ShiftKind.of(it) == ShiftKind.ON_CALL)
            .map(Shift::getName)
            .collect(toSet());
    return Stream.concat(MovedLoad.before(ward.ward()).stream(), MovedLoad.in(run, ward).stream())
        .collect(
            groupingBy(
                MovedShifts::getPerson,
                collectingAndThen(toList(), moved -> text(moved, run.week(), onCall))));
  }

  private static String text(List<MovedShifts> moved, Week week, Set<String> onCall) {
    Map<String, Integer> byType =
        moved.stream()
            .collect(
                groupingBy(
                    it -> week.label(it.getShift()),
                    TreeMap::new,
                    summingInt(MovedShifts::getCount)));
    List<MovedShifts> worked =
        moved.stream().filter(it -> !onCall.contains(it.getShift())).toList();
    return Stream.concat(
            byType.entrySet().stream(),
            Stream.of(
                Map.entry(
                    "weekend",
                    worked.stream()
                        .filter(MovedShifts::getWeekend)
                        .mapToInt(MovedShifts::getCount)
                        .sum()),
                Map.entry("all", worked.stream().mapToInt(MovedShifts::getCount).sum())))
        .filter(it -> it.getValue() != 0)
        .map(it -> String.format(Locale.ROOT, "%s %+d", it.getKey(), it.getValue()))
        .collect(joining("|"));
  }
}
