package org.wardline.replay.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.rule;
import static org.wardline.replay.joins.HandMadePlan.day;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Baseline;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.DayOff;
import org.wardline.events.Duty;
import org.wardline.events.Facts;
import org.wardline.events.PastShift;
import org.wardline.events.Rule;
import org.wardline.events.RuleOverride;
import org.wardline.events.Service;
import org.wardline.planning.Samples;
import org.wardline.planning.week.StandingPlan;
import org.wardline.replay.revisions.LogAuditor;

class JoinCheckTest {
  private static final List<String> NIGHT = List.of("Night");
  private static final Rule REST = rule("min_rest_hours", 11).build();

  private final HandMadePlan first = new HandMadePlan("A", 0, REST).works("Night", 6);
  private final HandMadePlan second = new HandMadePlan("B", 7, REST).works("Morning", 7);

  private static List<String> broken(StandingPlan... plans) {
    return new LogAuditor().brokenBetween(List.of(plans));
  }

  private List<String> broken() {
    return broken(first.whole(), second.whole());
  }

  /** The first plan has Nights on days 5 and 6. The second has a Morning on one day or another. */
  static Stream<Arguments> rules() {
    return Stream.of(
        Arguments.of(rule("min_rest_hours", 11).build(), 7, 8),
        Arguments.of(rule("min_rest_after", 25).setShifts(NIGHT).build(), 8, 9),
        Arguments.of(
            rule("max_weekends", 1)
                .setPeriod(new CountingPeriod(CountingKind.MONTH, null, null, null))
                .build(),
            12,
            11),
        Arguments.of(
            rule("max_shifts", 2)
                .setPeriod(new CountingPeriod(CountingKind.DATES, day(5), day(9), null))
                .build(),
            9,
            10),
        Arguments.of(rule("min_weekly_rest_hours", 110).build(), 9, 12),
        Arguments.of(rule("max_consecutive", 2).build(), 7, 8),
        Arguments.of(rule("min_days_off", 2).build(), 8, 7),
        Arguments.of(rule("min_days_off", 2).build(), 8, 9),
        Arguments.of(rule("min_gap_days", 2).build(), 8, 9),
        Arguments.of(rule("days_off_after", 2).setShifts(NIGHT).build(), 8, 9),
        Arguments.of(
            rule("forbidden_succession", 3)
                .setShifts(NIGHT)
                .setThenShifts(List.of("Morning"))
                .build(),
            9,
            10),
        Arguments.of(rule("max_weekends_per_month", 1).build(), 12, 11),
        Arguments.of(
            rule("max_shifts_per_month", 2).setDates(List.of(day(5), day(6), day(9))).build(),
            9,
            10),
        Arguments.of(
            rule("max_hours_per_month", 23.5).setDates(List.of(day(5), day(6), day(9))).build(),
            9,
            10));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void eachRuleReachesAcrossAJoin(Rule rule, int illegal, int legal) {
    StandingPlan nights = new HandMadePlan("A", 0, rule).works("Night", 5, 6).whole();
    assertThat(broken(nights, new HandMadePlan("B", 7, rule).works("Morning", illegal).whole()))
        .singleElement()
        .asString()
        .contains("W: Nurse ann", rule.getKind(), day(illegal).toString(), "run B");
    assertThat(broken(nights, new HandMadePlan("B", 7, rule).works("Morning", legal).whole()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"max_shifts,2", "max_hours,16"})
  void aWeeklyCeilingHoldsForTheWeekOfAPlanThatWasPartlyTakenOver(String kind, int limit) {
    Rule rule = rule(kind, limit).build();
    StandingPlan early = new HandMadePlan("A", 0, rule).works("Morning", 0, 1).until(day(3));
    assertThat(broken(early, new HandMadePlan("B", 3, rule).works("Morning", 6).whole()))
        .singleElement()
        .asString()
        .contains(kind, "from 2027-01-04 to 2027-01-10");
    assertThat(broken(early, new HandMadePlan("B", 3, rule).works("Morning", 7).whole())).isEmpty();
  }

  @Test
  void aWeekThatIsCutShortHoldsInFullForAsLongAsItsPlanStandsInIt() {
    Rule rule = rule("max_shifts", 2).build();
    HandMadePlan early = new HandMadePlan("A", 0, rule).works("Morning", 6, 7, 8);
    early.length = 10;
    assertThat(broken(early.whole(), new HandMadePlan("B", 10, rule).works("Morning", 13).whole()))
        .singleElement()
        .asString()
        .contains("from 2027-01-11 to 2027-01-17");
    assertThat(broken(early.whole(), new HandMadePlan("B", 10, rule).works("Morning", 14).whole()))
        .isEmpty();

    StandingPlan second = new HandMadePlan("B", 5, rule).works("Morning", 9, 10).whole();
    StandingPlan third = new HandMadePlan("C", 12, rule).works("Morning", 12).whole();
    assertThat(broken(early.until(day(5)), second, third)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,1"})
  void aRollingLimitCountsTheWeeksThatEndWithThePlansOwn(int weeks, int breaches) {
    CountingPeriod rolling = new CountingPeriod(CountingKind.ROLLING, null, null, weeks);
    List<Rule> rules = List.of(rule("max_hours", 15).setPeriod(rolling).build());
    first.ward.setRules(rules);
    second.ward.setRules(rules);
    assertThat(broken()).hasSize(breaches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # rule               | shifts | value | day 6       | day 7       | breaches
          min_rest_hours       |        | 14    | Night       | Call        | 0
          min_rest_hours       |        | 14    | Call        | Early Again | 0
          min_rest_hours       |        | 14    | Call        | Morning     | 1
          min_rest_hours       |        | 11    | Early Again | Early Again | 0
          min_rest_hours       | Early  | 12    | Early Again | Early Again | 1
          min_rest_after       | Night  | 14    | Night       | Call        | 0
          max_consecutive      |        | 1     | Morning     | Call        | 0
          max_consecutive      | Call   | 1     | Call        | Call        | 1
          days_off_after       | Night  | 1     | Night       | Call        | 0
          forbidden_succession | Night  | 1     | Night       | Call        | 0
          max_hours_per_month  |        | 9     | Morning     | Call        | 1
          max_shifts_per_month |        | 2     | Early Again | Early Again | 0
          max_hours_per_month  | Early  | 15    | Early Again | Early Again | 1
          """)
  void onCallIsNoShiftAndADutyInTwoPartsIsOne(
      String kind, @Nullable String shifts, int value, String before, String after, int breaches) {
    Rule rule = rule(kind, value).setShifts(Stream.ofNullable(shifts).toList()).build();
    HandMadePlan early = new HandMadePlan("A", 0, rule);
    HandMadePlan late = new HandMadePlan("B", 7, rule);
    Stream.of(before.split(" ")).forEach(shift -> early.works(shift, 6));
    Stream.of(after.split(" ")).forEach(shift -> late.works(shift, 7));
    assertThat(broken(early.whole(), late.whole())).hasSize(breaches);
  }

  @Test
  void aPersonInTwoWardsHasOneTimeline() {
    HandMadePlan shared = new HandMadePlan("A", 0, REST).works("Morning", 1);
    shared.dutiesInX.add(new Duty("ann", day(6), "Night", "care"));
    assertThat(broken(shared.whole(), second.whole())).singleElement().asString().startsWith("W: ");

    HandMadePlan later = new HandMadePlan("B", 7, REST);
    later.dutiesInX.addAll(second.duties);
    assertThat(broken(first.whole(), later.whole()))
        .singleElement()
        .asString()
        .startsWith("W and X: ");
  }

  @Test
  void theSentenceIsTheSameWhicheverOtherPlansAreGiven() {
    StandingPlan before =
        new HandMadePlan("0", -7, rule("min_rest_hours", 8).build()).works("Night", -2).whole();
    assertThat(broken(second.whole(), before, first.whole()))
        .isEqualTo(broken())
        .containsExactly(
            "W: Nurse ann (ann) breaks the hard rule min_rest_hours 11 from 2027-01-10 to 2027-01-11, where run A meets run B.");
  }

  @Test
  void shiftsOverlapAtTheHoursOfTheirOwnPlansWithNoRuleAtAll() {
    first.ward.setRules(List.of());
    assertThat(broken()).isEmpty();
    first.night = Samples.shift("Night", "23:00", "07:30", Service.NEVER);
    assertThat(broken()).singleElement().asString().contains("two shifts overlap");
  }

  @Test
  void aRuleBindsOnlyIfItIsHardForThePersonOnBothSidesAndThenTheLooserDoes() {
    second.ward.setRules(
        List.of(
            rule("min_rest_hours", 11).setWeight(5).build(),
            rule("min_rest_hours", 11).setWho(List.of("bea")).build()));
    assertThat(broken()).isEmpty();
    second.ward.setRules(List.of(rule("min_rest_hours", 8).build()));
    assertThat(broken()).singleElement().asString().contains("min_rest_hours 8 ");
  }

  @Test
  void aPersonWhoMovesKeepsTheirTimelineButAnotherWithThatIdDoesNot() {
    second.ward.setName("X");
    assertThat(broken()).singleElement().asString().startsWith("X: ");
    second.ward.setStaff(List.of(Samples.person("ann").setName("Another").build()));
    assertThat(broken()).isEmpty();
  }

  @Test
  void aRenamedShiftKeepsItsRules() {
    first.ward.setRules(List.of(rule("min_gap_days", 2).setShifts(NIGHT).build()));
    HandMadePlan renamed =
        new HandMadePlan("B", 7, rule("min_gap_days", 2).setShifts(List.of("Late")).build())
            .works("Late", 8);
    renamed.night = Samples.shift("Late", "23:00", "07:00", Service.NEVER);
    assertThat(broken(first.whole(), renamed.whole())).hasSize(1);
  }

  @Test
  void theFirstPlansHistoryCounts() {
    Rule rule = rule("max_shifts_per_month", 2).build();
    first.ward.setRules(List.of(rule));
    second.ward.setRules(List.of(rule));
    assertThat(broken()).isEmpty();
    first.ward.setHistory(List.of(new PastShift("ann", day(-1), "Night")));
    assertThat(broken()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "min_rest_hours,ann,6,0",
    "max_consecutive,ann,6,1",
    "min_rest_hours,bea,6,1",
    "min_rest_hours,ann,7,1"
  })
  void anOverrideExcusesOnlyWhatItNames(String rule, String person, int from, int left) {
    RuleOverride override =
        new RuleOverride(rule, person, List.of(day(from), day(from + 1)), first.duties, "Agreed");
    first.ward.setFacts(new Facts(List.of(), List.of(), List.of(override)));
    assertThat(broken()).hasSize(left);
  }

  @Test
  void aFrozenShiftIsExcusedOnlyIfItsPlanKnewTheShiftBeforeIt() {
    second.ward.setBaseline(
        Baseline.newBuilder()
            .setDuties(second.duties)
            .setFrozenUntil(Instant.parse("2027-01-11T08:00:00Z"))
            .setPointsPerChange(0)
            .setPointsPerPerson(0)
            .build());
    assertThat(broken()).hasSize(1);
    second.ward.setHistory(List.of(new PastShift("ann", day(6), "Night")));
    assertThat(broken()).isEmpty();
  }

  @Test
  void theHistoryTableGoesBeforeTheEarlierPlanButAStaleCopyDoesNot() {
    second.ward.setHistory(List.of(new PastShift("ann", day(6), "Morning")));
    assertThat(broken()).hasSize(1);
    assertThat(
            JoinCheck.brokenBetween(
                List.of(first.whole(), second.whole()), (plan, ward, person, shift) -> false))
        .isEmpty();
    second.ward.setHistory(List.of()).setDaysOff(List.of(new DayOff("ann", day(6))));
    assertThat(broken()).isEmpty();
  }
}
