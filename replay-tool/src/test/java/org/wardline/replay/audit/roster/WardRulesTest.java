package org.wardline.replay.audit.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.Samples.SUNDAY;
import static org.wardline.planning.Samples.rule;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.planning.Samples;

/** What holds whatever the kind of rule. */
class WardRulesTest extends WrittenRosters {
  WardRulesTest() {
    super(SUNDAY);
  }

  @ParameterizedTest
  @CsvSource({"8, a-1N a0D a0N, 1", "8.5, a0D a0N, 1", "16, a4D a5D, 1", "16, a3D a4D, 0"})
  void restIsRealTimeThoughTheClocksGoForwardBeforeDayFive(double hours, String week, int units) {
    assertThat(score(ward(week, rule("min_rest_hours", hours).setWeight(5)), week))
        .isEqualTo(-5L * units);
  }

  @Test
  void aRuleLooksOnlyAtItsPeopleShiftsAndDays() {
    String week = "a0D a1N a3N a5N";
    Supplier<Rule.Builder> none = () -> rule("max_shifts", 0).setWeight(1);
    List<Rule.Builder> rules =
        List.of(
            none.get().setWho(List.of("other")),
            none.get().setWho(List.of("senior")).setShifts(List.of("Night")),
            none.get().setWeekdays(List.of(Weekday.MONDAY)).setDates(List.of(SUNDAY)));

    assertThat(rules).map(rule -> score(ward(week, rule), week)).containsExactly(0L, -3L, -2L);
  }

  @Test
  void aHardCeilingIsIllegalAndAHardFloorIsAGap() {
    assertIllegal(
        ward("a0D", rule("max_shifts", 0)), "a0D", "ann breaks the hard rule max_shifts 0");

    CheckedRoster roster = audit(ward("a0D", rule("min_shifts", 3))).roster(duties("a0D"));
    roster.requireGaps(
        List.of(Gap.newBuilder().setPerson("ann").setMissing(2).setReason("Why").build()));
    assertThatThrownBy(() -> roster.requireGaps(List.of()))
        .hasMessageContaining("ann is short by 2");
  }

  @Test
  void overlapsAbilityLeaveAndDemandAlwaysHold() {
    assertIllegal(ward("a0D a0S"), "a0D a0S", "min_rest_hours 0");
    assertIllegal(ward("a0D"), "a0D a1D", "more people on care than it needs");
    assertIllegal(ward("a0D a0L"), "a0D", "on leave");
    Person cook = Samples.person("ann").setTasks(List.of("cook")).build();
    assertIllegal(ward("a0D").setStaff(List.of(cook)), "a0D", "ann cannot do care");
  }

  @Test
  void aWishForTheShiftOverridesOneForTheDay() {
    Request.Builder sunday = Request.newBuilder().setPerson("ann").setDay(SUNDAY);
    Request notToday = sunday.setPreference(Preference.REFUSE).build();
    Request butNight = sunday.setShift("Night").setPreference(Preference.ASK).build();
    Ward.Builder ward = ward("a0D a0N").setRequests(List.of(butNight, notToday));

    assertThat(score(ward, "a0N")).isEqualTo(100);
    assertIllegal(ward, "a0D", "ann refused 2027-03-21 Day");
  }

  private void assertIllegal(Ward.Builder ward, String week, String reason) {
    assertThatThrownBy(() -> audit(ward).roster(duties(week))).hasMessageContaining(reason);
  }

  /** Ann alone, who is a senior. */
  private Ward.Builder ward(String week, Rule.Builder rule) {
    return ward(week)
        .setStaff(List.of(Samples.person("ann").setGroups(List.of("senior")).build()))
        .setRules(List.of(rule.build()));
  }
}
