package org.wardline.system.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.events.Preference.ASK;
import static org.wardline.events.Preference.LIKE;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;
import static org.wardline.planning.NightAndMorning.on;
import static org.wardline.planning.UseCases.absent;

import org.junit.jupiter.api.Test;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.revisions.LogAuditor;

/**
 * The two changes to a calendar that are not planned around their neighbours, and so ask the audit.
 */
class AuditedChangesTest {
  private final UseCases given = new UseCases(new LogAuditor());
  private final NightAndMorning files =
      new NightAndMorning()
          .wish("ann", SUNDAY, ASK)
          .wish("ann", NEXT_MONDAY, ASK)
          .wish("bea", NEXT_MONDAY, LIKE);

  @Test
  void aWithdrawalThatWouldCostSomeoneHerRestIsRefused() {
    SettledWeek repair = given.replan(given.run(files.week(MONDAY)), absent("W", "ann", SUNDAY));
    SettledWeek next = given.run(files.week(NEXT_MONDAY));

    assertThatThrownBy(() -> given.withdraw(repair))
        .hasMessageContainingAll("min_rest_hours", "2027-01-11");
    assertThat(given.standingOn(SUNDAY)).contains(repair.run());

    given.withdraw(next);
    assertThat(given.withdraw(repair).restored()).hasSize(1);
  }

  @Test
  void aFreshRunThatWouldCostSomeoneHerRestIsPlannedAgain() {
    given.run(files.week(MONDAY));
    RunRequest fresh = new RunRequest(files.week(NEXT_MONDAY), true, TERMS, false, true);

    SettledWeek next = given.run(fresh);

    assertThat(on(NEXT_MONDAY, next)).containsExactly("bea");
    assertThat(given.notices)
        .anyMatch(it -> it.contains("min_rest_hours") && it.contains("without --fresh"));
    assertThat(given.run(fresh).run()).isEqualTo(next.run());
  }
}
