package org.wardline.planning.expire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.events.Preference.ASK;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;
import static org.wardline.planning.NightAndMorning.on;
import static org.wardline.planning.UseCases.absent;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.billing.RideCharge;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.InMemoryLog;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.log.ExpiredRunException;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;

class ExpireRunsTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  private static Expiry expire(UseCases log, LocalDate before) {
    ExpireRuns useCase = new ExpireRuns(log.log, before, log.notices::add);
    List<Expiry> expiries = useCase.find(Optional.of("North"));
    useCase.expire(expiries);
    return expiries.get(0);
  }

  private SettledWeek draft(WeekInput input) {
    return given.run(new RunRequest(input, true, TERMS, true, false));
  }

  @Test
  void everyKindOfRunExpiresOnceItsLastDayIsBeforeTheDate() {
    SettledWeek longDraft = draft(files.period(MONDAY, 8));
    draft(files.week(MONDAY));
    given.withdraw(given.run(files.week(MONDAY)));
    given.log.killNextRun();
    assertThatThrownBy(() -> given.run(files.target(8).week(MONDAY)))
        .isInstanceOf(InMemoryLog.Killed.class);
    given.run(files.target(16).week(MONDAY));
    SettledWeek next = given.run(files.week(NEXT_MONDAY));
    given.run(files.named("South").week(MONDAY));
    List<RideCharge> charges = given.log.charges();

    assertThat(expire(given, SUNDAY).runs()).isEmpty();
    assertThat(expire(given, NEXT_MONDAY).runs())
        .hasSize(4)
        .doesNotContain(longDraft.run(), next.run());

    assertThat(given.log.catalog().expiredRuns()).hasSize(4);
    assertThat(given.log.charges()).isEqualTo(charges);
    assertThat(HeldHistory.before(NEXT_MONDAY, given.log, "North"))
        .contains(new HeldHistory(2, MONDAY, NEXT_MONDAY.plusWeeks(1)));
    assertThat(expire(given, NEXT_MONDAY).runs()).isEmpty();
  }

  @Test
  void anExpiredRunCanBeNeitherRepairedNorWithdrawnButItsDaysCanBePlannedAnew() {
    SettledWeek week = given.run(files.week(MONDAY));
    SettledWeek trial = draft(files.week(MONDAY));
    long billed = given.log.billed();
    assertThat(expire(given, NEXT_MONDAY).lastPlan()).isTrue();

    assertThatThrownBy(() -> given.replan(week, absent("W", "ann", SUNDAY)))
        .isInstanceOf(ExpiredRunException.class);
    assertThatThrownBy(() -> given.withdraw(week)).isInstanceOf(ExpiredRunException.class);
    assertThat(draft(files.week(MONDAY)).run()).isNotEqualTo(trial.run());
    assertThat(draft(files.week(NEXT_MONDAY)).wards().get(0).ward().getHistory()).isEmpty();
    assertThat(given.run(files.week(MONDAY)).opening().getRevision()).isEqualTo(2);
    assertThat(given.log.billed()).isEqualTo(billed);
    assertThat(given.notices)
        .anyMatch(it -> it.contains("has expired"))
        .noneMatch(it -> it.contains("lost"));
  }

  @Test
  void aRunThatExpiresWhileItIsNegotiatedIsNotPublished() {
    given.log.duringNextRun(() -> expire(given, NEXT_MONDAY));

    assertThatThrownBy(() -> given.run(files.week(MONDAY))).hasMessageContaining("expired while");
    assertThat(given.standingOn(MONDAY)).isEmpty();
  }

  @Test
  void aPlanThatStandsWithinACurrentPeriodStays() {
    given.run(files.week(MONDAY.plusDays(2)));
    SettledWeek within = given.run(files.week(MONDAY));

    assertThat(expire(given, NEXT_MONDAY))
        .isEqualTo(new Expiry("North", List.of(), List.of(within.run()), false));
  }

  /** The weeks are planned in any order, and repaired after later weeks have copied them. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void laterRunsKnowTheSamePastAsIfNothingHadExpired(int seed) {
    assertThat(pastsOfLaterRuns(seed, true)).isEqualTo(pastsOfLaterRuns(seed, false));
  }

  private static List<List<Object>> pastsOfLaterRuns(int seed, boolean expiring) {
    Random random = new Random(seed);
    UseCases log = UseCases.unaudited();
    NightAndMorning files = new NightAndMorning().target(8);
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(order, random);
    Map<Integer, SettledWeek> weeks = new HashMap<>();
    order.forEach(week -> weeks.put(week, log.run(files.week(MONDAY.plusWeeks(week)))));
    for (int week = 0; week < 2; week++) {
      LocalDate night = SUNDAY.plusWeeks(week);
      log.replan(weeks.get(week), absent("W", on(night, weeks.get(week)).get(0), night));
      if (expiring) {
        assertThat(expire(log, night.plusDays(1)).runs()).hasSize(2);
      }
    }
    LocalDate third = MONDAY.plusWeeks(2);
    Map<Integer, Supplier<SettledWeek>> commands =
        Map.of(
            0, () -> log.replan(weeks.get(2), absent("W", "ann", third)),
            1, () -> log.run(files.wish("bea", third, ASK).week(third)),
            2, () -> log.run(files.week(third.plusWeeks(1))));
    return Stream.of(commands.get(seed % 3).get(), log.run(files.week(third.plusWeeks(2))))
        .map(plan -> plan.wards().get(0).ward())
        .map(
            ward -> List.<Object>of(ward.getHistory(), ward.getPastLeave(), ward.getHoursCarried()))
        .toList();
  }
}
