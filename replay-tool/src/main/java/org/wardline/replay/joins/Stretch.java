package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.Calendar;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Shift;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.SpanOfDates;

/**
 * Days in a row on which one plan stands.
 *
 * @param shiftKeys for each of the plan's shifts, a name that stays the same if it is renamed
 */
record Stretch(
    SettledWeek plan, List<LocalDate> days, AuditCalendar calendar, Map<String, String> shiftKeys) {

  /** In order of date. */
  static List<Stretch> of(List<StandingPlan> plans) {
    Map<LocalDate, StandingPlan> byDay = new TreeMap<>();
    plans.forEach(standing -> standing.days().forEach(day -> byDay.put(day, standing)));
    List<Stretch> stretches = new ArrayList<>();
    byDay.forEach(
        (day, standing) -> {
          if (!standing.days().contains(day.minusDays(1))) {
            List<LocalDate> days =
                Stream.iterate(day, standing.days()::contains, it -> it.plusDays(1)).toList();
            Calendar calendar = standing.plan().hospital().getCalendar();
            Map<String, String> keys = new HashMap<>();
            for (Shift shift : calendar.getShifts()) {
              keys.put(
                  shift.getName(),
                  stretches.isEmpty()
                      ? shift.getName()
                      : stretches.get(stretches.size() - 1).keyOf(shift, calendar));
            }
            stretches.add(new Stretch(standing.plan(), days, new AuditCalendar(calendar), keys));
          }
        });
    return stretches;
  }

  LocalDate firstDay() {
    return days.get(0);
  }

  /** The plan's weeks in which it stands on one of these days. */
  List<SpanOfDates> weeks() {
    return calendar.weeks().stream().filter(week -> week.meets(days)).toList();
  }

  /** A rolling span belongs to the week with which it ends, and lapses with that week. */
  List<SpanOfDates> spans(CountingPeriod period) {
    return calendar.spans(period).stream()
        .filter(
            span ->
                period.getKind() != CountingKind.ROLLING
                    || SpanOfDates.weekFrom(span.to().minusDays(6)).meets(days))
        .toList();
  }

  String key(String shift) {
    return shiftKeys.getOrDefault(shift, shift);
  }

  /**
   * A shift of the next plan is ours with that name, or else one with its hours whose name is gone.
   */
  private String keyOf(Shift shift, Calendar next) {
    if (shiftKeys.containsKey(shift.getName())) {
      return key(shift.getName());
    }
    return plan.hospital().getCalendar().getShifts().stream()
        .filter(it -> AuditCalendar.haveSameHours(it, shift))
        .filter(
            it -> next.getShifts().stream().noneMatch(kept -> kept.getName().equals(it.getName())))
        .findFirst()
        .map(it -> key(it.getName()))
        .orElse(shift.getName());
  }
}
