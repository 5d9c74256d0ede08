package org.wardline.replay.revisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.Preference;
import org.wardline.planning.BadInputException;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.SharingWards;
import org.wardline.planning.UseCases;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;

/** Repairs and following weeks, when Ann works in the wards W and X. */
class SharedPersonRevisionsTest {
  private static final LocalDate MONDAY = SharingWards.MONDAY;

  private final UseCases useCases = new UseCases(new LogAuditor());
  private final SharingWards wards =
      new SharingWards().ward("W", "ann", "bea").ward("X", "ann", "cleo");

  @Test
  void aSickCallInOneWardTakesHerOutOfAllAndMovesNothingElse() {
    wards.needs("W", "Morning", 0).needs("X", "Morning", 2, 4);
    wards.wish("W", "ann", Preference.ASK, 0).wish("X", "ann", Preference.ASK, 2, 4);
    SettledWeek repair =
        useCases.replan(
            useCases.run(wards.week()), UseCases.absent("W", "ann", MONDAY.plusDays(2)));

    assertThat(audited(repair))
        .containsExactly("W ann 0 Morning", "X cleo 2 Morning", "X ann 4 Morning");

    assertThat(repair.wards())
        .allMatch(it -> it.ward().getLeave().contains(new Leave("ann", MONDAY.plusDays(2))));
    assertThat(useCases.replan(repair, UseCases.present("X", "ann", MONDAY.plusDays(2))).wards())
        .allMatch(it -> it.ward().getLeave().isEmpty());
  }

  @Test
  void aWardMayAskForHerToCloseItsGap() {
    SettledWeek repair =
        useCases.replan(annInW("Morning", "Morning", 0), UseCases.absent("X", "cleo", MONDAY));

    assertThat(audited(repair)).containsExactly("W bea 0 Morning", "X ann 0 Morning");
  }

  @Test
  void aCallInTakesHerFromHerOtherWard() {
    RepairRequest request =
        new RepairRequest(
            Optional.empty(),
            List.of(),
            List.of(new RepairRequest.CallIn("X", "ann", MONDAY, "Morning")));

    assertThat(audited(useCases.replan(annInW("Morning", "Morning", 0), request)))
        .containsExactly("W bea 0 Morning", "X ann 0 Morning");
  }

  @Test
  void aRepairDoesNotMoveHerOnlyToMoveAGap() {
    wards.wish("W", "bea", Preference.REFUSE, 0);
    SettledWeek repair =
        useCases.replan(annInW("Morning", "Morning", 0), UseCases.absent("X", "cleo", MONDAY));

    assertThat(audited(repair)).containsExactly("W ann 0 Morning");
  }

  @Test
  void herFrozenNightKeepsHerFromTheOtherWardsMorning() {
    SettledWeek week = annInW("Night", "Morning", 1);
    Instant inTheNight = week.week().slot(MONDAY, "Night").start().plusSeconds(60);
    SettledWeek repair =
        useCases.replan(week, UseCases.absent("X", "cleo", MONDAY.plusDays(1)), inTheNight);

    assertThat(audited(repair)).containsExactly("W ann 0 Night");
  }

  @Test
  void anEditThatPutsHerInTwoWardsAtOnceIsRefusedWhateverTheReason() {
    SettledWeek week = annInW("Morning", "Morning", 0);

    assertThatThrownBy(
            () ->
                useCases.replan(
                    week, UseCases.swap(week, "X", "ann", "cleo", MONDAY, Optional.of("Urgent"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("X: ann works in another ward");
  }

  @Test
  void anEditThatCutsHerRestAfterTheOtherWardNeedsAnOverride() {
    SettledWeek week = annInW("Night", "Morning", 1);
    LocalDate tuesday = MONDAY.plusDays(1);

    assertThatThrownBy(
            () ->
                useCases.replan(
                    week, UseCases.swap(week, "X", "ann", "cleo", tuesday, Optional.empty())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("min_rest_hours");
    SettledWeek edited =
        useCases.replan(
            week, UseCases.swap(week, "X", "ann", "cleo", tuesday, Optional.of("She agreed")));
    assertThat(audited(edited)).containsExactly("W ann 0 Night", "X ann 1 Morning");
    assertThat(audited(useCases.run(wards.week())))
        .containsExactly("W ann 0 Night", "X ann 1 Morning");
  }

  @Test
  void anEditStandsWhenTheOtherWardAsksForHer() {
    wards.needs("W", "Morning", 0).needs("X", "Morning", 0);
    wards.wish("W", "bea", Preference.ASK, 0).wish("X", "cleo", Preference.ASK, 0);
    SettledWeek week = useCases.run(wards.week());
    SettledWeek edited =
        useCases.replan(week, UseCases.swap(week, "W", "ann", "bea", MONDAY, Optional.empty()));

    assertThat(audited(useCases.replan(edited, UseCases.absent("X", "cleo", MONDAY))))
        .containsExactly("W ann 0 Morning");
  }

  @Test
  void herHistoryFollowsHerIntoASecondWard() {
    wards.ward("X", "cleo").needs("W", "Night", 6).wish("W", "ann", Preference.ASK, 6);
    useCases.run(wards.week());
    wards.ward("X", "ann", "cleo").needs("X", "Morning", 7).wish("X", "ann", Preference.ASK, 7);

    assertThat(audited(useCases.run(wards.week(MONDAY.plusWeeks(1)))))
        .containsExactly("X cleo 7 Morning");
  }

  @Test
  void herBalanceOfHoursCountsAllHerWardsAndFollowsHerIntoANewOne() {
    wards.target("ann", 20).needs("W", "Morning", 0).needs("X", "Morning", 2);
    wards.wish("W", "ann", Preference.ASK, 0).wish("X", "ann", Preference.ASK, 2);
    audited(useCases.run(wards.week()));
    wards.ward("Y", "ann");

    assertThat(useCases.run(wards.week(MONDAY.plusWeeks(1))).wards())
        .hasSize(3)
        .allSatisfy(
            it ->
                assertThat(it.ward().getHoursCarried())
                    .containsExactly(new HoursCarried("ann", -4 * 60)));
  }

  @Test
  void aLaterPlansShiftInHerOtherWardCounts() {
    wards.needs("W", "Night", 6).needs("X", "Morning", 7);
    wards.wish("W", "ann", Preference.ASK, 6).wish("X", "ann", Preference.ASK, 7);
    useCases.run(wards.week(MONDAY.plusWeeks(1)));

    assertThat(audited(useCases.run(wards.week()))).containsExactly("W bea 6 Night");
  }

  @Test
  void plansThatKnewNothingOfEachOtherAreFoundToCutHerRestAcrossWards() {
    wards.needs("W", "Night", 6).needs("X", "Morning", 7);
    wards.wish("W", "ann", Preference.ASK, 6).wish("X", "ann", Preference.ASK, 7);
    List<StandingPlan> plans =
        Stream.of(MONDAY, MONDAY.plusWeeks(1))
            .map(day -> new Submission(wards.week(day), NightAndMorning.TERMS))
            .map(it -> StandingPlan.whole(SettledWeek.of(Audited.log(it))))
            .toList();

    assertThat(new LogAuditor().brokenBetween(plans))
        .isNotEmpty()
        .allMatch(it -> it.contains("(ann) breaks the hard rule min_rest_hours"));
  }

  @Test
  void aRepairMayTakeHerOutOfOneWardsStaff() {
    SettledWeek week = annInW("Morning", "Morning", 0);
    wards.ward("W", "bea").needs("W", "Morning", 0);
    RepairRequest request = new RepairRequest(Optional.of(wards.week()), List.of(), List.of());

    assertThat(audited(useCases.replan(week, request)))
        .containsExactly("W bea 0 Morning", "X cleo 0 Morning");
  }

  /** A week in which she works W's one shift, on Monday, and Cleo works X's. */
  private SettledWeek annInW(String shiftOfW, String shiftOfX, int dayOfX) {
    wards.needs("W", shiftOfW, 0).wish("W", "ann", Preference.ASK, 0).needs("X", shiftOfX, dayOfX);
    return useCases.run(wards.week());
  }

  private static List<String> audited(SettledWeek week) {
    assertThat(Audit.of(week.events()).fault()).isEmpty();
    assertThat(Rerun.of(week.events()).difference()).isEmpty();
    return SharingWards.duties(week);
  }
}
