package org.wardline.planning.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.events.Preference.ASK;
import static org.wardline.events.Preference.DISLIKE;
import static org.wardline.events.Preference.LIKE;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SHIFT_COST;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.on;
import static org.wardline.planning.UseCases.absent;
import static org.wardline.planning.UseCases.present;
import static org.wardline.planning.UseCases.swap;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wardline.events.Duty;
import org.wardline.events.RuleOverride;
import org.wardline.planning.BadInputException;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;

class ReviseWeekTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  @Test
  void aRepairAndCoverRestThePeopleOfTheNextWeekAndLeaveItStanding() {
    files.wish("bea", SUNDAY, ASK).wish("cleo", SUNDAY, DISLIKE).wish("ann", NEXT_MONDAY, ASK);
    SettledWeek first = given.run(files.week(MONDAY));
    SettledWeek next = given.run(files.week(NEXT_MONDAY));
    RepairRequest sick = absent("W", "bea", SUNDAY);

    List<Vacancy> cover =
        new FindCover(first, sick, RepairStart.typed(Instant.EPOCH, first), given.notices::add)
            .vacancies(given.log);

    assertThat(cover.get(0).free())
        .extracting(it -> it.standIn().person().getId())
        .containsExactly("cleo");
    assertThat(on(SUNDAY, given.replan(first, sick))).containsExactly("cleo");
    assertThat(given.run(files.week(NEXT_MONDAY)).run()).isEqualTo(next.run());
  }

  @Test
  void aRepairSeesARepairOfTheWeekBefore() {
    files
        .wish("ann", SUNDAY, ASK)
        .wish("cleo", SUNDAY, LIKE)
        .wish("bea", NEXT_MONDAY, ASK)
        .wish("cleo", NEXT_MONDAY, LIKE);
    SettledWeek first = given.run(files.week(MONDAY));
    SettledWeek next = given.run(files.week(NEXT_MONDAY));
    assertThat(on(SUNDAY, given.replan(first, absent("W", "ann", SUNDAY)))).containsExactly("cleo");

    assertThat(on(NEXT_MONDAY, given.replan(next, absent("W", "bea", NEXT_MONDAY))))
        .containsExactly("ann");
  }

  @Test
  void theSameCommandAgainIsARetryAndAnotherMustNameTheRunThatStands() {
    SettledWeek first = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    SettledWeek repair = given.replan(first, absent("W", "ann", MONDAY));

    assertThat(given.replan(first, absent("W", "ann", MONDAY)).run()).isEqualTo(repair.run());
    assertThat(given.replan(repair, absent("W", "ann", MONDAY)).run()).isEqualTo(repair.run());
    assertThatThrownBy(() -> given.replan(first, absent("W", "bea", MONDAY)))
        .hasMessageContaining("Replan run " + repair.run());
  }

  @Test
  void aRepairThatLosesARaceFailsAndUndoesNothing() {
    SettledWeek first =
        given.run(files.wish("ann", MONDAY, ASK).wish("ann", SUNDAY, ASK).week(MONDAY));
    List<SettledWeek> rival = new ArrayList<>();
    given.log.duringNextRun(() -> rival.add(given.replan(first, absent("W", "ann", SUNDAY))));

    assertThatThrownBy(() -> given.replan(first, absent("W", "ann", MONDAY)))
        .hasMessageContaining("has been replaced");
    assertThat(given.standingOn(MONDAY)).contains(rival.get(0).run());
  }

  @Test
  void aRepairThatLostAWardIsTriedAgainFromTheSameRun() {
    SettledWeek first =
        given.run(files.wish("ann", MONDAY, ASK).wish("bea", MONDAY, LIKE).week(MONDAY));
    given.log.silence("W");
    SettledWeek failed = given.replan(first, absent("W", "ann", MONDAY));
    given.log.mend();

    assertThatThrownBy(() -> given.replan(failed, absent("W", "ann", MONDAY)))
        .hasMessageContaining("lost a ward");
    assertThat(on(MONDAY, given.replan(first, absent("W", "ann", MONDAY)))).containsExactly("bea");
  }

  @Test
  void aPlanThatWasCutShortIsRepairedOnItsOwnDaysAlone() {
    SettledWeek first = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    SettledWeek second = given.run(files.week(MONDAY.plusDays(2)));
    assertThatThrownBy(() -> given.replan(first, absent("W", "ann", SUNDAY)))
        .hasMessageContaining("run " + second.run() + " stands");

    SettledWeek repair = given.replan(first, absent("W", "ann", MONDAY));

    assertThat(repair.wards().get(0).duties()).extracting(Duty::getDay).containsExactly(MONDAY);
    assertThat(repair.hasGaps()).isFalse();
    assertThat(given.standingOn(SUNDAY)).contains(second.run());
    assertThat(given.log.billed()).isEqualTo(3 * SHIFT_COST);
  }

  @Test
  void anAbsenceCanBeTakenBack() {
    SettledWeek sick =
        given.replan(
            given.run(files.wish("ann", MONDAY, ASK).week(MONDAY)), absent("W", "ann", MONDAY));

    SettledWeek well = given.replan(sick, present("W", "ann", MONDAY));

    assertThat(well.wards().get(0).ward().getLeave()).isEmpty();
    assertThat(on(MONDAY, well)).isEqualTo(on(MONDAY, sick));
    assertThat(on(MONDAY, given.run(files.week(MONDAY)))).containsExactly("ann");
  }

  @Test
  void anEditThatBreaksARuleNeedsAReasonWhichIsThenKept() {
    SettledWeek first =
        given.run(files.wish("bea", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).week(MONDAY));
    given.run(files.week(NEXT_MONDAY));

    assertThatThrownBy(
            () -> given.replan(first, swap(first, "W", "ann", "bea", SUNDAY, Optional.empty())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("min_rest_hours", "2027-01-11", "--override");
    given.replan(first, swap(first, "W", "ann", "bea", SUNDAY, Optional.of("Flu")));
    SettledWeek again = given.run(files.week(MONDAY));

    assertThat(on(SUNDAY, again)).containsExactly("ann");
    assertThat(again.wards().get(0).ward().getFacts().getOverrides())
        .extracting(RuleOverride::getReason)
        .containsExactly("Flu");
    assertThat(again.wards().get(0).ward().getLeave()).isEmpty();
  }

  @Test
  void aShiftThatHasBegunCannotBeEdited() {
    SettledWeek first = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    Instant afternoon = first.week().slot(MONDAY, "Morning").end();

    assertThatThrownBy(
            () ->
                given.replan(
                    first, swap(first, "W", "ann", "bea", MONDAY, Optional.empty()), afternoon))
        .hasMessageContainingAll("has begun", "--from '2027-01-04 07:00'");
  }

  @Test
  void aFileOfAnOlderRevisionIsRefused() {
    SettledWeek first = given.run(files.wish("ann", MONDAY, ASK).week(MONDAY));
    RosterEdits edits = new RosterEdits(given.replan(first, absent("W", "ann", MONDAY)));
    EditedRoster old =
        new EditedRoster(
            Map.of("W", first.wards().get(0).duties()), Optional.of(first.run()), List.of());

    assertThatThrownBy(() -> edits.take(old, "roster.xlsx")).hasMessageContaining("would undo");
  }
}
