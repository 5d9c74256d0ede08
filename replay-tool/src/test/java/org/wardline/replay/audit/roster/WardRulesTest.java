package org.wardline.replay.audit.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.Samples.SUNDAY;
import static org.wardline.planning.Samples.rule;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.basis.AuditCalendar;

/** A week reads like "-1N 0D": Night on the eve of the week, then Day on Sunday. */
class WardRulesTest {
  private static final Map<Character, String> SHIFTS =
      Map.of('D', "Day", 'S', "Short", 'N', "Night");

  @ParameterizedTest
  @CsvSource({"8, -1N 0D 0N, 1", "8.5, 0D 0N, 1", "16, 4D 5D, 1", "16, 3D 4D, 0"})
  void restIsRealTimeThoughTheClocksGoForwardBeforeDayFive(double hours, String week, int units) {
    assertThat(judge(ward(week, rule("min_rest_hours", hours).setWeight(5)), week).score())
        .isEqualTo(-5L * units);
  }

  @Test
  void aRuleLooksOnlyAtItsPeopleShiftsAndDays() {
    String week = "0D 1N 3N 5N";
    Supplier<Rule.Builder> none = () -> rule("max_shifts", 0).setWeight(1);
    List<Rule.Builder> rules =
        List.of(
            none.get().setWho(List.of("other")),
            none.get().setWho(List.of("senior")).setShifts(List.of("Night")),
            none.get().setWeekdays(List.of(Weekday.MONDAY)).setDates(List.of(SUNDAY)));
    assertThat(rules.stream().map(rule -> judge(ward(week, rule), week).score()))
        .containsExactly(0L, -3L, -2L);
  }

  @Test
  void aHardCeilingIsIllegalAndAHardFloorIsAGap() {
    assertIllegal(ward("0D", rule("max_shifts", 0)), "0D", "ann breaks the hard rule max_shifts 0");

    CheckedRoster roster = judge(ward("0D", rule("min_shifts", 3)), "0D");
    roster.requireGaps(
        List.of(Gap.newBuilder().setPerson("ann").setMissing(2).setReason("Why").build()));
    assertThatThrownBy(() -> roster.requireGaps(List.of()))
        .hasMessageContaining("ann is short by 2");
  }

  @Test
  void overlapsAbilityLeaveAndDemandAlwaysHold() {
    assertIllegal(ward("0D 0S"), "0D 0S", "min_rest_hours 0");
    assertIllegal(ward("0D"), "0D 1D", "more people on care than it needs");
    assertIllegal(ward("0D").setLeave(List.of(new Leave("ann", SUNDAY))), "0D", "on leave");
    Person cook = Samples.person("ann").setTasks(List.of("cook")).build();
    assertIllegal(ward("0D").setStaff(List.of(cook)), "0D", "ann cannot do care");
  }

  @Test
  void aWishForTheShiftOverridesOneForTheDay() {
    Request.Builder sunday = Request.newBuilder().setPerson("ann").setDay(SUNDAY);
    Request notToday = sunday.setPreference(Preference.REFUSE).build();
    Request butNight = sunday.setShift("Night").setPreference(Preference.ASK).build();
    Ward.Builder ward = ward("0D 0N").setRequests(List.of(butNight, notToday));

    assertThat(judge(ward, "0N").score()).isEqualTo(100);
    assertIllegal(ward, "0D", "ann refused 2027-03-21 Day");
  }

  private static void assertIllegal(Ward.Builder ward, String week, String reason) {
    assertThatThrownBy(() -> judge(ward, week)).hasMessageContaining(reason);
  }

  private static CheckedRoster judge(Ward.Builder ward, String week) {
    return new WardRules(new AuditCalendar(Samples.calendar()), ward.build())
        .roster(duties(week, false).toList());
  }

  /** One nurse, and demand for just what she works. */
  private static Ward.Builder ward(String week, Rule.Builder... rules) {
    return Ward.newBuilder()
        .setName("W")
        .setStaff(List.of(Samples.person("ann").setGroups(List.of("senior")).build()))
        .setDemand(
            duties(week, false)
                .map(d -> Samples.demand(d.getDay(), d.getShift(), "care", 1))
                .toList())
        .setRequests(List.of())
        .setRules(Stream.of(rules).map(Rule.Builder::build).toList())
        .setHistory(
            duties(week, true).map(d -> new PastShift("ann", d.getDay(), d.getShift())).toList())
        .setMaxQualityLoss(0);
  }

  private static Stream<Duty> duties(String week, boolean past) {
    return Stream.of(week.split(" "))
        .filter(item -> item.startsWith("-") == past)
        .map(
            item -> {
              int last = item.length() - 1;
              LocalDate day = SUNDAY.plusDays(Integer.parseInt(item.substring(0, last)));
              return new Duty("ann", day, SHIFTS.get(item.charAt(last)), "care");
            });
  }
}
