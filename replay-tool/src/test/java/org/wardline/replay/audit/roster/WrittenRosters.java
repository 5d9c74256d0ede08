package org.wardline.replay.audit.roster;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ComingDays;
import org.wardline.events.Duty;
import org.wardline.events.Facts;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.WardProblem;

/**
 * Wards and rosters in a short notation, judged by the audit and by the engine. "a-1N b0D" is ann's
 * Night on the eve of the period, and bob's Day on its first day. "a2L" is leave, and "a2X" an
 * absence. The days after the period belong to another plan, which ends with its last shift.
 */
abstract class WrittenRosters {
  private static final Map<Character, String> NAMES =
      Stream.of(
              "ann", "bob", "cat", "Day", "Short", "Night", "Call", "Early", "Again", "Leave", "X")
          .collect(toMap(name -> name.charAt(0), name -> name));

  private final LocalDate firstDay;
  int days = 7;

  WrittenRosters(LocalDate firstDay) {
    this.firstDay = firstDay;
  }

  Hospital hospital() {
    return RandomWard.hospitalFrom(firstDay, days);
  }

  LocalDate day(int number) {
    return firstDay.plusDays(number);
  }

  WardRules audit(Ward.Builder ward) {
    return new WardRules(new AuditCalendar(hospital().getCalendar()), ward.build());
  }

  long score(Ward.Builder ward, String week) {
    long score = audit(ward).roster(duties(week)).score();
    assertThat(evaluation(ward, week).score()).as("the engine's score").isEqualTo(score);
    return score;
  }

  Evaluation evaluation(Ward.Builder ward, String week) {
    return WardProblem.of(hospital(), ward.build()).roster(duties(week)).evaluation();
  }

  List<Duty> ownBest(Ward.Builder ward) {
    return WardProblem.of(hospital(), ward.build()).ownBest(1, 1).duties();
  }

  /** Three nurses, and demand for just what they work. */
  Ward.Builder ward(String week) {
    List<Leave> absences = leave(week, "X", day(0), day(days));
    return Ward.newBuilder()
        .setName("W")
        .setStaff(names("abc").stream().map(id -> Samples.person(id).build()).toList())
        .setDemand(
            duties(week).stream()
                .map(it -> Samples.demand(it.getDay(), it.getShift(), "care", 1))
                .toList())
        .setRequests(List.of())
        .setRules(List.of())
        .setHistory(
            shifts(week)
                .filter(it -> it.getDay().isBefore(firstDay))
                .map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift()))
                .toList())
        .setLeave(leave(week, "LX", day(0), day(days)))
        .setPastLeave(leave(week, "L", LocalDate.MIN, day(0)))
        .setComing(
            new ComingDays(
                0, List.of(), List.of(), leave(week, "L", day(days), LocalDate.MAX), List.of()))
        .setFacts(absences.isEmpty() ? null : new Facts(absences, List.of(), List.of()))
        .setOtherPlans(otherPlans(week))
        .setMaxQualityLoss(0);
  }

  private @Nullable OtherPlans otherPlans(String week) {
    List<PastShift> shifts =
        shifts(week)
            .filter(it -> !it.getDay().isBefore(day(days)))
            .map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift()))
            .toList();
    return shifts.stream()
        .map(PastShift::getDay)
        .max(Comparator.naturalOrder())
        .map(
            last ->
                new OtherPlans(day(days).datesUntil(last.plusDays(1)).toList(), shifts, List.of()))
        .orElse(null);
  }

  List<Duty> duties(String week) {
    return shifts(week)
        .filter(it -> !it.getDay().isBefore(firstDay) && it.getDay().isBefore(day(days)))
        .toList();
  }

  private List<Leave> leave(String week, String kinds, LocalDate from, LocalDate until) {
    return items(week)
        .filter(it -> names(kinds).contains(it.getShift()))
        .filter(it -> !it.getDay().isBefore(from) && it.getDay().isBefore(until))
        .map(it -> new Leave(it.getPerson(), it.getDay()))
        .toList();
  }

  private Stream<Duty> shifts(String week) {
    return items(week).filter(it -> !names("LX").contains(it.getShift()));
  }

  private Stream<Duty> items(String week) {
    return Stream.of(week.split(" "))
        .map(
            item -> {
              int last = item.length() - 1;
              LocalDate day = firstDay.plusDays(Integer.parseInt(item.substring(1, last)));
              return new Duty(NAMES.get(item.charAt(0)), day, NAMES.get(item.charAt(last)), "care");
            });
  }

  static List<String> names(@Nullable String letters) {
    return Objects.toString(letters, "").chars().mapToObj(it -> NAMES.get((char) it)).toList();
  }
}
