package org.wardline.planning.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.events.Preference.ASK;
import static org.wardline.events.Preference.LIKE;
import static org.wardline.events.Preference.REFUSE;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SHIFT_COST;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;
import static org.wardline.planning.NightAndMorning.on;
import static org.wardline.planning.UseCases.absent;
import static org.wardline.planning.UseCases.swap;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wardline.events.PastShift;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.InMemoryLog;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;

class PlanWeekTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  @Test
  void aRunIsPublishedAndBilledOnceHoweverOftenItIsRepeated() {
    SettledWeek first = given.run(files.week(MONDAY));
    given.run(files.week(NEXT_MONDAY));

    assertThat(given.run(files.week(MONDAY)).run()).isEqualTo(first.run());
    assertThat(given.log.catalog().runs()).hasSize(2);
    assertThat(given.log.billed()).isEqualTo(4 * SHIFT_COST);
  }

  @Test
  void aDraftLeavesTheCalendarAndBillingAlone() {
    given.run(new RunRequest(files.week(MONDAY), true, TERMS, true, false));

    assertThat(given.standingOn(MONDAY)).isEmpty();
    assertThat(given.log.charges()).isEmpty();
  }

  @Test
  void aRunRestsThePeopleOfTheWeekBefore() {
    files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).wish("bea", NEXT_MONDAY, LIKE);
    given.run(files.week(MONDAY));

    assertThat(on(NEXT_MONDAY, given.run(files.week(NEXT_MONDAY)))).containsExactly("bea");
  }

  @Test
  void aRenamedShiftIsKnownByItsHours() {
    files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).wish("bea", NEXT_MONDAY, LIKE);
    given.run(files.week(MONDAY));

    assertThat(on(NEXT_MONDAY, given.run(files.nightCalled("N").week(NEXT_MONDAY))))
        .containsExactly("bea");
  }

  @Test
  void aRunRestsThePeopleOfTheWeekAfter() {
    files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).wish("bea", SUNDAY, LIKE);
    given.run(files.week(NEXT_MONDAY));

    assertThat(on(SUNDAY, given.run(files.week(MONDAY)))).containsExactly("bea");
  }

  @Test
  void theHistoryFollowsARepairOfAWeekBeforeTheLast() {
    SettledWeek first =
        given.run(files.wish("ann", MONDAY, ASK).wish("bea", MONDAY, LIKE).week(MONDAY));
    given.run(files.week(NEXT_MONDAY));
    given.replan(first, absent("W", "ann", MONDAY));

    SettledWeek third = given.run(files.week(MONDAY.plusWeeks(2)));

    assertThat(third.wards().get(0).ward().getHistory())
        .hasSize(4)
        .filteredOn(it -> it.getDay().equals(MONDAY))
        .extracting(PastShift::getPerson)
        .containsExactly("bea");
  }

  @Test
  void aRunTakesOverTheDaysThatItOverlapsAndSaysSo() {
    SettledWeek first = given.run(files.week(MONDAY));
    SettledWeek second = given.run(files.week(MONDAY.plusDays(2)));

    assertThat(given.standingOn(MONDAY)).contains(first.run());
    assertThat(given.standingOn(SUNDAY)).contains(second.run());
    assertThat(given.log.billed()).isEqualTo(3 * SHIFT_COST);
    assertThat(given.notices)
        .anyMatch(it -> it.contains("takes over 2027-01-06 to 2027-01-10 from run " + first.run()));
  }

  @Test
  void aCancelledRunHasNoEffectUntilItsCommandIsRepeated() {
    given.log.killNextRun();
    assertThatThrownBy(() -> given.run(files.week(MONDAY))).isInstanceOf(InMemoryLog.Killed.class);
    given.log.bill("North");
    assertThat(given.standingOn(MONDAY)).isEmpty();
    assertThat(given.log.charges()).isEmpty();

    assertThat(given.run(files.week(MONDAY)).opening().getRevision()).isOne();
    assertThat(given.log.billed()).isEqualTo(2 * SHIFT_COST);
  }

  @Test
  void twoWeeksThatAreRunAtOnceKeepTheRestBetweenThem() {
    files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).wish("bea", NEXT_MONDAY, LIKE);
    given.log.duringNextRun(() -> given.run(files.week(MONDAY)));

    SettledWeek second = given.run(files.week(NEXT_MONDAY));

    assertThat(on(NEXT_MONDAY, second)).containsExactly("bea");
    assertThat(given.standingOn(NEXT_MONDAY)).contains(second.run());
    assertThat(given.log.billed()).isEqualTo(4 * SHIFT_COST);
  }

  @Test
  void aChangeFarAwayCostsNoSecondNegotiation() {
    given.log.duringNextRun(() -> given.run(files.week(MONDAY.plusWeeks(20))));

    assertThat(given.run(files.week(MONDAY)).opening().getRevision()).isOne();
  }

  @Test
  void theLoserOfARaceForOneWeekReportsOnlyAPlanThatStands() {
    WeekInput rival = new NightAndMorning().wish("cleo", MONDAY, ASK).week(MONDAY);
    given.log.duringNextRun(() -> given.run(rival));

    SettledWeek ours = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));

    assertThat(given.standingOn(MONDAY)).contains(ours.run());
    assertThat(ours.opening().getRevision()).isEqualTo(3);
    assertThat(given.log.billed()).isEqualTo(2 * SHIFT_COST);
  }

  @Test
  void aRunThatLostAWardIsPlannedAgainByTheSameCommand() {
    given.log.silence("W");
    assertThat(given.run(files.week(MONDAY)).lostAWard()).isTrue();
    given.log.mend();

    assertThat(given.run(files.week(MONDAY)).hasGaps()).isFalse();
  }

  @Test
  void aCancelledRunThatWasSealedWithoutAWardIsNotPublishedByItsRetry() {
    given.log.silence("W");
    given.log.killNextRun();
    assertThatThrownBy(() -> given.run(files.week(MONDAY))).isInstanceOf(InMemoryLog.Killed.class);
    given.log.mend();

    assertThat(given.run(files.week(MONDAY)).hasGaps()).isFalse();
  }

  @Test
  void theSamePeopleUnderAFoldersNewNameAreAskedAbout() {
    given.run(files.week(MONDAY));
    WeekInput renamed = files.named("Copy").week(NEXT_MONDAY);

    assertThatThrownBy(() -> given.run(new RunRequest(renamed, false, TERMS, false, false)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("under the name North", "`hospital` with the value North");
    assertThat(given.run(new RunRequest(renamed, true, TERMS, false, false)).hospital().getName())
        .isEqualTo("Copy");
  }

  @Test
  void runningAgainKeepsAbsencesAndEditsAlsoInAWeekThatOverlaps() {
    files.wish("ann", SUNDAY, ASK).wish("bea", SUNDAY, LIKE).wish("ann", MONDAY, ASK);
    SettledWeek sick = given.replan(given.run(files.week(MONDAY)), absent("W", "ann", SUNDAY));
    given.replan(sick, swap(sick, "W", "ann", "cleo", MONDAY, Optional.empty()));

    assertThat(on(SUNDAY, given.run(files.week(MONDAY.plusDays(2))))).containsExactly("bea");
    SettledWeek again = given.run(files.week(MONDAY));

    assertThat(on(MONDAY, again)).containsExactly("cleo");
    assertThat(on(SUNDAY, again)).containsExactly("bea");
  }

  @Test
  void runningAgainLeavesWhatARepairHasFrozen() {
    SettledWeek first =
        given.run(files.wish("ann", MONDAY, ASK).wish("ann", SUNDAY, ASK).week(MONDAY));
    given.replan(
        first,
        absent("W", "ann", SUNDAY),
        first.week().slot(MONDAY.plusDays(2), "Morning").start());
    NightAndMorning later =
        new NightAndMorning().wish("ann", MONDAY, REFUSE).wish("cleo", SUNDAY, ASK);

    SettledWeek again = given.run(later.week(MONDAY));

    assertThat(on(MONDAY, again)).containsExactly("ann");
    assertThat(on(SUNDAY, again)).containsExactly("cleo");
    assertThatThrownBy(() -> given.run(later.nightCalled("N").week(MONDAY)))
        .hasMessageContainingAll("has frozen a part", "the shifts");
  }

  @Test
  void lostEventsOfTheWeekBeforeStopARunUnlessItIsFresh() {
    given.log.loseEventsOf(given.run(files.week(MONDAY)).run());

    assertThatThrownBy(() -> given.run(files.week(NEXT_MONDAY))).hasMessageContaining("--fresh");
    assertThat(given.log.catalog().runs()).hasSize(1);
    assertThat(
            given.run(new RunRequest(files.week(NEXT_MONDAY), true, TERMS, false, true)).hasGaps())
        .isFalse();
  }
}
