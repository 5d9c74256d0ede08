package org.wardline.replay.joins;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wardline.events.Rule;
import org.wardline.planning.Samples;
import org.wardline.planning.week.StandingPlan;

/** Holds the check to a plain reading of each rule, on a whole timeline that knows no plans. */
class JoinsAgainstWholeTimelineTest {
  /** A Morning starts at hour 7 of its day and a Night at hour 23. Both last 8 hours. */
  private record Work(int day, boolean night) {
    int start() {
      return 24 * day + (night ? 23 : 7);
    }

    LocalDate date() {
      return HandMadePlan.day(day);
    }
  }

  @ParameterizedTest
  @EnumSource(CeilingKind.class)
  void plansThatAreLegalAloneAreAtFaultOnJustTheDaysOnWhichTheWholeTimelineIs(CeilingKind kind) {
    Random random = new Random(kind.text().hashCode());
    int atFault = 0;
    for (int trial = 0; trial < 60; trial++) {
      int unit =
          switch (kind) {
            case MIN_WEEKLY_REST_HOURS -> 24;
            case MIN_REST_HOURS, MIN_REST_AFTER, MAX_HOURS, MAX_HOURS_PER_MONTH -> 9;
            default -> 1;
          };
      int value = kind == CeilingKind.MAX_WEEKENDS ? 1 : (1 + random.nextInt(3)) * unit;
      Rule rule =
          Samples.rule(kind.text(), value)
              .setShifts(random.nextBoolean() ? List.of("Night") : List.of())
              .build();
      List<StandingPlan> plans = new ArrayList<>();
      List<Integer> weeks = new ArrayList<>();
      List<Work> all = new ArrayList<>();
      for (int first = 14; first < 40; ) {
        HandMadePlan plan = new HandMadePlan("R" + first, first, rule);
        plan.length = random.nextBoolean() ? 7 : 8 + random.nextInt(8);
        int next = first + 2 + random.nextInt(plan.length);
        int end = Math.min(next, first + plan.length);
        IntStream.iterate(first, day -> day < end, day -> day + 7).forEach(weeks::add);
        List<Work> own = legalAlone(rule, first, end, weeks, random);
        own.forEach(it -> plan.works(it.night() ? "Night" : "Morning", it.day()));
        plans.add(plan.until(HandMadePlan.day(end)));

        all.addAll(own);
        first = next;
      }
      Set<LocalDate> expected =
          all.stream().filter(it -> breaks(it, all, rule, weeks)).map(Work::date).collect(toSet());
      assertThat(
              JoinCheck.brokenBetween(plans, CopiedPast.UNKNOWN).stream()
                  .map(it -> it.days().get(it.days().size() - 1))
                  .collect(toSet()))
          .as("%s on %s", rule, all)
          .isEqualTo(expected);
      atFault += expected.isEmpty() ? 0 : 1;
    }
    assertThat(atFault).isGreaterThan(2);
  }

  /** Whether the week has so many free hours in a row. */
  private static boolean rests(int hours, int week, List<Work> all) {
    return IntStream.rangeClosed(24 * week, 24 * (week + 7) - hours)
        .anyMatch(
            from ->
                all.stream().noneMatch(it -> it.start() < from + hours && it.start() + 8 > from));
  }

  private static List<Work> legalAlone(
      Rule rule, int first, int end, List<Integer> weeks, Random random) {
    List<Work> own = new ArrayList<>();
    for (int slot = 2 * first; slot < 2 * end; slot++) {
      Work work = new Work(slot / 2, slot % 2 == 1);
      own.add(work);
      if (random.nextInt(5) > 1 || breaks(work, own, rule, weeks)) {
        own.remove(work);
      }
    }
    return own;
  }

  private static boolean breaks(Work work, List<Work> all, Rule rule, List<Integer> weeks) {
    int limit = (int) rule.getValue();
    List<Work> seen =
        all.stream()
            .filter(it -> it.start() <= work.start() && (it.night() || rule.getShifts().isEmpty()))
            .toList();
    IntPredicate worked = daysAgo -> seen.stream().anyMatch(it -> it.day() == work.day() - daysAgo);
    boolean counts = seen.contains(work);
    List<Work> month =
        seen.stream().filter(it -> it.date().getMonth() == work.date().getMonth()).toList();
    List<Integer> itsWeeks =
        weeks.stream().filter(week -> week <= work.day() && work.day() < week + 7).toList();
    List<Work> before = seen.stream().filter(it -> !it.equals(work)).toList();
    long inAWeek =
        itsWeeks.stream()
            .mapToLong(week -> seen.stream().filter(it -> it.day() >= week).count())
            .max()
            .orElse(0);
    List<Integer> weekends =
        month.stream().filter(it -> it.day() % 7 >= 5).map(it -> it.day() / 7).toList();
    return switch (rule.getKind()) {
      case "min_rest_hours", "min_rest_after" ->
          (counts || rule.getKind().endsWith("after"))
              && before.stream().anyMatch(it -> work.start() - it.start() - 8 < limit);
      case "min_weekly_rest_hours" ->
          itsWeeks.stream()
              .anyMatch(week -> rests(limit, week, before) && !rests(limit, week, seen));
      case "max_weekends" ->
          counts
              && work.day() % 7 >= 5
              && before.stream()
                  .noneMatch(it -> it.day() % 7 >= 5 && it.day() / 7 == work.day() / 7)
              && itsWeeks.stream()
                  .anyMatch(
                      week ->
                          before.stream().anyMatch(it -> it.day() % 7 >= 5 && it.day() >= week));
      case "max_consecutive" -> counts && IntStream.rangeClosed(1, limit).allMatch(worked);
      case "min_days_off" ->
          counts && !worked.test(1) && IntStream.rangeClosed(2, limit).anyMatch(worked);
      case "min_gap_days" -> counts && IntStream.rangeClosed(1, limit).anyMatch(worked);
      case "days_off_after" ->
          !(counts && worked.test(1)) && IntStream.rangeClosed(1, limit).anyMatch(worked);
      case "forbidden_succession" -> worked.test(limit);
      case "max_shifts" -> counts && inAWeek > limit;
      case "max_hours" -> counts && 8 * inAWeek > limit;
      case "max_shifts_per_month" -> counts && month.size() > limit;
      case "max_hours_per_month" -> counts && 8 * month.size() > limit;
      case "max_weekends_per_month" ->
          counts
              && work.day() % 7 >= 5
              && Collections.frequency(weekends, work.day() / 7) == 1
              && Set.copyOf(weekends).size() > limit;
      default -> throw new IllegalArgumentException(rule.getKind());
    };
  }
}
