package org.wardline.planning.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.events.Preference.ASK;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SHIFT_COST;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;
import static org.wardline.planning.UseCases.absent;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wardline.billing.RideCharge;
import org.wardline.events.Leave;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;

class WithdrawRunTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  @Test
  void whatTheRunReplacedStandsAndIsBilledAgain() {
    SettledWeek first = given.run(files.week(MONDAY));
    SettledWeek slip = given.run(files.week(MONDAY.plusDays(2)));

    given.withdraw(slip);
    given.withdraw(slip);

    assertThat(given.standingOn(SUNDAY)).contains(first.run());
    assertThat(given.standingOn(NEXT_MONDAY)).isEmpty();
    assertThat(given.log.billed()).isEqualTo(2 * SHIFT_COST);
    assertThat(given.log.charges()).extracting(RideCharge::getId).doesNotHaveDuplicates();
  }

  @Test
  void aWithdrawnWeekCanBeRunAgain() {
    SettledWeek first = given.run(files.week(MONDAY));
    given.withdraw(first);
    assertThat(given.log.billed()).isZero();

    assertThat(given.run(files.week(MONDAY)).run()).isNotEqualTo(first.run());
    assertThat(given.log.billed()).isEqualTo(2 * SHIFT_COST);
  }

  @Test
  void aRepairTakesItsAbsenceWithItAndMustGoBeforeTheRunThatItMended() {
    SettledWeek first = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    SettledWeek repair = given.replan(first, absent("W", "ann", MONDAY));

    assertThatThrownBy(() -> given.withdraw(first))
        .hasMessageContaining("run " + repair.run() + " has replaced it");
    assertThat(given.withdraw(repair).absencesLost())
        .isEqualTo(Map.of("W", List.of(new Leave("ann", MONDAY))));
  }

  @Test
  void aDraftCannotBeWithdrawn() {
    SettledWeek draft = given.run(new RunRequest(files.week(MONDAY), true, TERMS, true, false));

    assertThatThrownBy(() -> given.withdraw(draft)).hasMessageContaining("never published");
  }
}
