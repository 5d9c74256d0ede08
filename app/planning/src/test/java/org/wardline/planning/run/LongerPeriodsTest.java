package org.wardline.planning.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.events.Preference.ASK;
import static org.wardline.events.Preference.LIKE;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SHIFT_COST;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.on;
import static org.wardline.planning.UseCases.absent;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.HoursCarried;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;

class LongerPeriodsTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  @Test
  void aWeekInTheMiddleOfAMonthTakesItsDaysAndTheRestCanStillBeRepaired() {
    LocalDate lastMonday = MONDAY.plusWeeks(3);
    SettledWeek month = given.run(files.wish("ann", lastMonday, ASK).period(MONDAY, 28));
    SettledWeek week = given.run(files.week(NEXT_MONDAY));

    SettledWeek repair = given.replan(month, absent("W", "ann", lastMonday));

    assertThat(
            Stream.of(SUNDAY, NEXT_MONDAY, lastMonday)
                .map(day -> given.standingOn(day).orElseThrow()))
        .containsExactly(repair.run(), week.run(), repair.run());
    assertThat(on(lastMonday, repair)).hasSize(1).doesNotContain("ann");
    assertThat(given.log.billed()).isEqualTo(8 * SHIFT_COST);
  }

  @Test
  void aWeekThatTwoPeriodsShareKeepsItsCeiling() {
    LocalDate nextSunday = SUNDAY.plusWeeks(1);
    files
        .rule(Samples.rule("max_shifts", 1).build())
        .wish("ann", NEXT_MONDAY, ASK)
        .wish("ann", nextSunday, ASK)
        .wish("bea", nextSunday, LIKE);
    assertThat(on(NEXT_MONDAY, given.run(files.period(MONDAY, 10)))).containsExactly("ann");

    assertThat(on(nextSunday, given.run(files.week(MONDAY.plusDays(10))))).containsExactly("bea");
  }

  @Test
  void theBalanceOfHoursCarriesOverAndFollowsARepairOfAnEarlierWeek() {
    files.target(8).wish("ann", MONDAY, ASK).wish("bea", MONDAY, LIKE);
    Stream.of(SUNDAY, NEXT_MONDAY, SUNDAY.plusWeeks(1))
        .forEach(day -> files.wish(day.equals(NEXT_MONDAY) ? "ann" : "cleo", day, ASK));
    SettledWeek first = given.run(files.week(MONDAY));
    assertThat(ward(given.run(files.week(NEXT_MONDAY))).getHoursCarried())
        .containsExactly(new HoursCarried("bea", -480));

    given.replan(first, absent("W", "ann", MONDAY));

    assertThat(ward(given.run(files.week(MONDAY.plusWeeks(2)))).getHoursCarried())
        .containsExactly(new HoursCarried("ann", -480), new HoursCarried("bea", -480));
  }

  @Test
  void theHistoryIsCompleteOnlyBackToTheLastDayWithoutAPlan() {
    given.run(files.week(MONDAY));
    given.run(files.week(MONDAY.plusWeeks(2)));
    given.run(files.week(MONDAY.plusWeeks(3)));

    assertThat(ward(given.run(files.week(MONDAY.plusWeeks(4)))).getHistoryFrom())
        .isEqualTo(MONDAY.plusWeeks(2));
  }

  @Test
  void aNewRuleWithALongCountingPeriodSeesPlansOlderThanTheLastCopy() {
    given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    given.run(files.week(MONDAY.plusWeeks(20)));
    LocalDate monday = MONDAY.plusWeeks(21);
    CountingPeriod halfAYear =
        CountingPeriod.newBuilder().setKind(CountingKind.ROLLING).setWeeks(26).build();
    files.rule(Samples.rule("max_shifts", 9).setPeriod(halfAYear).build());

    assertThat(ward(given.run(files.week(monday))).getHistory())
        .contains(new PastShift("ann", MONDAY, "Morning"))
        .hasSize(4);
  }

  private static Ward ward(SettledWeek plan) {
    return plan.wards().get(0).ward();
  }
}
