package org.wardline.replay.revisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.events.Preference.ASK;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.UseCases.absent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wardline.events.Event;
import org.wardline.events.RosterReplaced;
import org.wardline.events.RunOpened;
import org.wardline.events.WardBriefed;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Forger;

/** A week from Thursday takes days over from a repaired week and from the one after it. */
class ReplacementCheckTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files =
      new NightAndMorning().wish("ann", SUNDAY, ASK).wish("bea", NEXT_MONDAY, ASK);
  private final List<SettledWeek> earlier = new ArrayList<>();

  private SettledWeek takeover(Instant frozenUntil) {
    SettledWeek first = given.run(files.week(MONDAY));
    SettledWeek second = given.run(files.week(NEXT_MONDAY));
    earlier.add(given.replan(first, absent("W", "ann", SUNDAY), frozenUntil));
    earlier.add(
        given.replan(
            second, UseCases.swap(second, "W", "bea", "ann", NEXT_MONDAY, Optional.empty())));
    return given.run(files.week(MONDAY.plusDays(3)));
  }

  private <T> String faultWith(SettledWeek later, Class<T> kind, Object value, Object... path) {
    List<Event> forged =
        Forger.forge(later.events(), kind, it -> true, it -> Forger.with(it, value, path));
    return ReplacementCheck.fault(earlier, SettledWeek.of(forged)).orElse("");
  }

  @Test
  void aWeekPlannedAnewStatesSeveralPlansOnTheDaysThatItTakes() {
    SettledWeek later = takeover(Instant.EPOCH);

    assertThat(ReplacementCheck.fault(earlier, later)).isEmpty();
    assertThat(ReplacementCheck.fault(earlier.subList(0, 1), later))
        .get()
        .asString()
        .contains(earlier.get(1).seal());
    assertThat(faultWith(later, RosterReplaced.class, "other", "body", "duties", 0, "task"))
        .contains("replaced rosters");
    String aboard =
        SettledWeek.bodies(later.events(), RosterReplaced.class)
            .get(0)
            .getBoardings()
            .get(0)
            .getPerson();
    String other = aboard.equals("ann") ? "bea" : "ann";
    assertThat(faultWith(later, RosterReplaced.class, other, "body", "boardings", 0, "person"))
        .contains("passengers");
    assertThat(
            faultWith(
                later,
                RunOpened.class,
                1L,
                "body",
                "hospital",
                "replacement",
                "trips",
                0,
                "rides",
                0,
                "cost"))
        .contains("earlier rides");
    assertThat(
            faultWith(
                later,
                RunOpened.class,
                MONDAY,
                "body",
                "hospital",
                "replacement",
                "plans",
                0,
                "days",
                0))
        .contains("cannot take over 2027-01-04");
  }

  @Test
  void itMustKeepTheAbsencesAndEditsOfThoseDays() {
    SettledWeek later = takeover(Instant.EPOCH);

    assertThat(faultWith(later, WardBriefed.class, List.of(), "body", "ward", "leave"))
        .contains("absence of W/ann on 2027-01-10");
    assertThat(faultWith(later, WardBriefed.class, List.of(), "body", "ward", "facts", "edits"))
        .contains("drops the edit");
  }

  @Test
  void withAFrozenPartItStatesThemInItsBaselines() {
    SettledWeek later = takeover(Instant.parse("2027-01-08T12:00:00Z"));

    assertThat(ReplacementCheck.fault(earlier, later)).isEmpty();
    assertThat(
            faultWith(
                later, WardBriefed.class, "other", "body", "ward", "baseline", "duties", 0, "task"))
        .contains("baselines");
    assertThat(
            faultWith(later, RunOpened.class, Instant.EPOCH, "body", "hospital", "repair", "from"))
        .contains("reopens");
  }

  @Test
  void aRepairMayTakeAnAbsenceBack() {
    SettledWeek sick = given.replan(given.run(files.week(MONDAY)), absent("W", "ann", SUNDAY));

    assertThat(
            ReplacementCheck.fault(
                List.of(sick), given.replan(sick, UseCases.present("W", "ann", SUNDAY))))
        .isEmpty();
  }
}
