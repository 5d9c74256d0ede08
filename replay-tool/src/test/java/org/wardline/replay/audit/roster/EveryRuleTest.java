package org.wardline.replay.audit.roster;

import static java.lang.Integer.parseInt;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.AgencyOffer;
import org.wardline.events.AgencyShift;
import org.wardline.events.Baseline;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Demand;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.Hospital;
import org.wardline.events.HoursCarried;
import org.wardline.events.LeaveRules;
import org.wardline.events.OtherPlans;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.RepairScope;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.events.WishPoints;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.ward.roster.Breach;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;

/** Each rule alone. April starts on day 4, and days 5 and 6 are the weekend. */
class EveryRuleTest extends WrittenRosters {
  private static final LocalDate SUNDAY = LocalDate.of(2027, 3, 28);

  EveryRuleTest() {
    super(SUNDAY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # rule                 | who | shifts | value | second | roster | units
          min_shifts             | a   |    | 3    |    | a-1D a0D                    | 2
          min_shifts             | a   |    | 5    |    | a0D a1L a2L                 | 2
          max_shifts             |     | N  | 1    |    | a-1N a0N a1N a2N a4D        | 2
          min_hours              | a   |    | 16   |    | a0D a1N                     | 1
          min_hours              | a   |    | 35   |    | a0D a1L a2L a3L             | 12
          max_hours              |     |    | 15.5 |    | a0D a1N b0D b1D b2S         | 5
          max_shifts_per_month   |     |    | 2    |    | a-30D a-9D a0D a1D a4D a5D  | 1
          max_shifts_per_month   |     |    | 1    |    | a-9D a-8D a0D a4D a5D       | 2
          max_hours_per_month    |     |    | 20   |    | a-9D a-8N a0D a4D a5D       | 4
          max_weekends_per_month |     |    | 0    |    | a-2D a0D a5D a6D b6N        | 2
          max_weekends_per_month |     |    | 1    |    | a-9D a-2D a5D a6D           | 0
          fair_share             |     | N  | 0    |    | a0N b1N c2N                 | 0
          fair_share             |     | N  | 0    |    | a0N a1N a2N                 | 5
          fair_share             |     | N  | 1    |    | a0N a1N a2N                 | 1
          fair_share             |     | N  | 0    |    | a-3N b-3D c-3D b1N c2N      | 0
          fair_share             |     | N  | 0    |    | a-3N b-3D c-3D a1N c2N      | 2
          min_rest_hours         |     |    | 8.5  |    | a-1N a0D a0N                | 2
          min_consecutive        |     |    | 3    |    | a-1D a1D a2D a6D            | 3
          min_consecutive        |     |    | 3    |    | a1D a2L                     | 0
          max_consecutive        |     | N  | 2    |    | a-2N a-1N a0N a1N a3N       | 2
          min_days_off           |     |    | 3    |    | a-2D a0D a1D a4D            | 3
          min_gap_days           |     | N  | 2    |    | a-2N a0N a3N a4N            | 2
          days_off_after         |     | N  | 2    |    | a-1N a0N a2D a3N a4D a5D    | 3
          whole_weekends         |     |    | 0    |    | a5D b5D b6N c6D             | 2
          whole_weekends         |     |    | 0    |    | a5D a6L                     | 0
          forbidden_pair         |     | D  | 0    | N  | a0D a0N a1N a2D             | 1
          forbidden_succession   | a   | N  | 1    | DS | a-1N a0D a1N a2S b1N b2D    | 2
          forbidden_succession   |     | N  | 3    | D  | a-2N a1D a2N a4D a5D        | 2
          min_rest_hours         |     |    | 11   |    | a6N a7D a7N b7N b8D         | 1
          max_consecutive        |     |    | 2    |    | a6D a7D a8D a9D b7D b8D b9D | 1
          min_gap_days           |     |    | 3    |    | a5D a7D a8D                 | 1
          min_days_off           |     |    | 3    |    | a5D a7D a9D                 | 2
          days_off_after         |     | N  | 3    |    | a6N a8D b7N b8D             | 1
          forbidden_succession   |     | N  | 2    | D  | a6N a8D b7N b9D             | 1
          min_consecutive        |     |    | 3    |    | a6D a7D a8D b7D c8D a10D    | 2
          max_shifts             |     |    | 1    |    | a6D a7D a8D                 | 0
          max_shifts_per_month   |     |    | 2    |    | a0D a6D a9D a20D a40D       | 1
          max_hours_per_month    |     |    | 8    |    | a6S a9D a20D b9D b20D       | 4
          max_weekends_per_month |     |    | 1    |    | a6D a12D b12D b19D          | 1
          max_weekends           |     |    | 0    |    | a-2D a5D a6D b6N c0D        | 2
          max_days_off           | a   |    | 2    |    | a-2D a3D                    | 3
          max_days_off           | a   |    | 2    |    | a3D                         | 2
          max_days_off           | a   |    | 2    |    | a-5D a2L a5D                | 2
          min_rest_after         |     | N  | 14   |    | a-1N a0D a1N a2N b1D b1N    | 1
          min_rest_after         |     | N  | 25   | D  | a0N a1N a3D b0N b1S         | 1
          min_rest_after         |     | N  | 14   |    | a6N a7D b7N b8D             | 1
          min_weekly_rest_hours  |     |    | 32.5 |    | a-1N a1D a2N a4D a5N        | 1
          min_weekly_rest_hours  |     |    | 32   |    | a-1N a1D a2N a4D a5N        | 0
          min_weekly_rest_hours  |     |    | 55   |    | a2D a4D a6D                 | 0
          min_weekly_rest_hours  |     |    | 55   |    | a-1N a2D a4D a6D            | 1
          max_shifts             |     |    | 1    |    | a0D a1C a3C                 | 0
          max_shifts             |     | C  | 1    |    | a0D a1C a3C                 | 1
          max_hours              |     |    | 9    |    | a0D a1C a3C                 | 3
          min_rest_hours         |     |    | 11   |    | a0D a0C a2D                 | 0
          min_rest_after         |     | N  | 14   |    | a0N a1C                     | 0
          max_consecutive        |     |    | 1    |    | a0D a1C                     | 0
          max_days_off           | a   |    | 2    |    | a0D a3C a6D                 | 3
          days_off_after         |     | N  | 2    |    | a0N a1C                     | 0
          forbidden_succession   |     | N  | 1    |    | a0N a1C                     | 0
          forbidden_succession   |     | N  | 1    | C  | a0N a1C                     | 1
          min_shifts             | a   |    | 2    |    | a0E a0A                     | 1
          max_shifts             |     |    | 1    |    | a0E a0A a1E a1A             | 1
          max_hours              |     | E  | 6    |    | a0E a0A                     | 2
          min_rest_hours         |     |    | 12   |    | a0E a0A a1E a1A             | 1
          min_rest_after         |     | E  | 12   |    | a0E a0A a1D                 | 1
          forbidden_pair         |     | E  | 0    |    | a0E a0A                     | 0
          min_per_shift          | ab  |    | 2    |    | a0D b0D a1D c2D             | 3
          max_per_shift          | ab  |    | 1    |    | a0D b0D c0D a1D c1D         | 1
          only_with              | a   |    | 0    | bc | a0D c0D a1D b2D             | 1
          only_with              | ab  |    | 0    |    | a0D b0D a1D b2D c2D         | 2
          never_with             | a   |    | 0    | bc | a0D b0D c0D b1D c1D         | 2
          never_with             | abc |    | 0    |    | a0D b0D c0D b1D c1D         | 4
          """)
  void costsItsWeightForEachUnitOrElseIsHard(
      String kind,
      @Nullable String who,
      @Nullable String shifts,
      double value,
      @Nullable String second,
      String week,
      int units) {
    Rule.Builder rule = Samples.rule(kind, value).setWho(names(who)).setShifts(names(shifts));
    rule.setThenShifts(names(second)).setPartners(names(second));

    assertUnits(ward(week), rule, week, units);
  }

  /** The rule binds ann, and the third column gives her contract and the periods. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # rule          | value | given                             | roster                  | units
          max_shifts      | 1  | days=10                              | a0D a1D a7D a8D a9D     | 3
          max_shifts      | 1  | days=10                              | a9D a10D a14D           | 1
          min_shifts      | 2  | days=17                              | a0D a7D a8D             | 1
          min_weekly_rest_hours | 130 | days=10                       | a0D a1D a9D             | 2
          max_shifts      | 2  | month                                | a-9D a0D a1D a4D a5D    | 1
          max_hours       | 16 | dates=-1=4                           | a-2D a-1D a0D a4S a5D   | 4
          max_shifts      | 2  | days=14 rolling=2                    | a-8D a-7D a0D a1D a7D   | 2
          max_weekends    | 1  | days=14 month                        | a-2D a5D a6D a12D       | 1
          min_shifts      | 10 | month known=-27                      | a-9D a0D a4D            | 8
          min_shifts      | 10 | month known=-12                      | a-9D a0D                | 3
          min_shifts      | 10 | dates=0=7                            | a0D                     | 0
          min_shifts      | 5  | from=3                               | a3D                     | 1
          min_hours       | 35 | until=1                              | a0D                     | 2
          min_consecutive | 3  | until=1                              | a0D a1D                 | 0
          whole_weekends  | 0  | until=5                              | a5D                     | 0
          max_days_off    | 2  | from=4                               | a6D                     | 0
          max_days_off    | 2  | known=-3                             | a1D a4D                 | 1
          max_days_off    | 2  | known=-3                             | a-1L a1D a4D            | 0
          min_shifts      | 3  | credit                               | a0D a1L a2L             | 0
          min_shifts      | 3  | credit shifts=D                      | a0D a1L a2L             | 1
          min_shifts      | 4  | credit most=2                        | a1L a2L a3L             | 2
          min_hours       | 35 | credit                               | a0D a1L a2X             | 11
          min_shifts      | 4  | credit dates=-7=6 known=-7           | a-3L a-2D a0D           | 1
          hours_balance   | 4  | credit                               | a0D                     | 0
          hours_balance   | 4  | target=20                            | a0D                     | 8
          hours_balance   | 4  | target=8 opening=3 carried=2         | a0D a1N                 | 9
          hours_balance   | 4  | target=8 opening=20                  | a0D                     | 16
          hours_balance   | 0  | target=14 days=10 from=2 credit      | a2D a3L                 | 0
          """)
  void countsOverItsPeriodAndUnderTheContract(
      String kind, double value, String given, String roster, int units) {
    Rule.Builder rule = Samples.rule(kind, value).setWho(names("a"));
    assertUnits(ward(roster, given, rule), rule, roster, units);
  }

  private void assertUnits(Ward.Builder ward, Rule.Builder rule, String roster, int units) {
    ward.setRules(List.of(rule.build()));
    assertThat(evaluation(ward, roster).keepsAllHardRules()).isEqualTo(units == 0);
    ward.setRules(List.of(rule.setWeight(5).build()));
    assertThat(score(ward, roster)).isEqualTo(-5L * units);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # given       | legal           | illegal         | reason
          from=2        | a2D             | a1N             | is not employed
          until=2       | a2N             | a3D             | is not employed
          credit most=3 | a0D a1D a2L a3X | a0D a1D a2L a3L | max_shifts 3
          credit        | a0N a1X a2D a3L | a2N a3L         | runs into their leave
          credit        | a6D a7L         | a6N a7L         | runs into their leave
          credit        | a0E a0A         | a0E a1A         | two_parts
          credit        | a0C a1N         | a0C a1D         | min_rest_hours 0
          """)
  void holdsWithoutARow(String given, String legal, String illegal, String reason) {
    Rule.Builder unused = Samples.rule("none", 0);
    Ward.Builder allowed = ward(legal, given, unused);
    Ward.Builder forbidden = ward(illegal, given, unused);

    assertThat(score(allowed, legal)).isZero();
    assertThat(ownBest(allowed)).containsExactlyInAnyOrderElementsOf(duties(legal));
    assertThatThrownBy(() -> score(forbidden, illegal)).hasMessageContaining(reason);
    assertThat(ownBest(forbidden)).hasSizeLessThan(duties(illegal).size());
  }

  @Test
  void missingPeopleAreChargedToTheCheapestTierThenHiredAndOnlyThenAGap() {
    Ward.Builder ward =
        ward("a0D")
            .setDemand(
                List.of(
                    new Demand(SUNDAY, "Day", "care", 1, null, 30, null),
                    new Demand(SUNDAY, "Day", "care", 2, null, null, null),
                    new Demand(SUNDAY, "Day", "care", 1, null, 7, null),
                    new Demand(SUNDAY, "Night", "care", 4, null, null, null)))
            .setAgencies(
                List.of(
                    new AgencyOffer("Cooks", List.of("cook"), List.of(), null, 10L),
                    new AgencyOffer("Bank", List.of(), List.of(), 1, 100L),
                    new AgencyOffer("Nights", List.of(), List.of("Night"), 2, 150L)));

    assertThat(Stream.of("a0D b0D c0D", "a0D b0D", "a0D"))
        .map(it -> score(ward, it))
        .containsExactly(-7L, -37L, -37L);
    CheckedRoster roster = audit(ward).roster(duties("a0D"));
    assertThat(roster.scoreAndGaps().gaps())
        .containsExactly(new AuditGap(SUNDAY, "Night", "care", null, 1));
    assertThat(roster.scoreAndGaps().hired())
        .containsExactly(
            new AgencyShift(SUNDAY, "Day", "care", "Bank", 1, 100L),
            new AgencyShift(SUNDAY, "Night", "care", "Bank", 1, 100L),
            new AgencyShift(SUNDAY, "Night", "care", "Nights", 2, 300L));
  }

  @Test
  void aWeekendThatBeganLastWeekIsJudgedOnlyIfThatDayIsKnown() {
    Rule whole =
        Samples.rule("whole_weekends", 0)
            .setWeekdays(List.of(Weekday.SATURDAY, Weekday.SUNDAY))
            .setWeight(1)
            .build();

    assertThat(Stream.of("a0D", "a-1D a0D", "a-1D b0D"))
        .map(week -> score(ward(week).setRules(List.of(whole)), week))
        .containsExactly(0L, 0L, -2L);
  }

  @Test
  void coverMayBeARangeWithWeights() {
    Ward.Builder ward =
        ward("a0D")
            .setDemand(
                List.of(
                    new Demand(SUNDAY, "Day", "care", 1, 2, 30, 7),
                    new Demand(SUNDAY, "Night", "care", 0, 1, null, null)));

    assertThat(Stream.of("a0N", "a0D", "a0D b0D", "a0D b0D c0D"))
        .map(week -> score(ward, week))
        .containsExactly(-30L, 0L, 0L, -7L);
  }

  @Test
  void wishesEarnTheWardsPointsAndMayBeNormalisedByContract() {
    String week = "a0D b0D";
    Person partTime = Samples.person("ann").setMinShifts(1).setMaxShifts(3).build();
    Ward.Builder ward =
        ward(week)
            .setStaff(List.of(partTime, Samples.person("bob").build()))
            .setRequests(
                List.of(
                    new Request("ann", SUNDAY, null, Preference.DISLIKE),
                    new Request("bob", SUNDAY, null, Preference.ASK)));

    assertThat(score(ward.setWishPoints(new WishPoints(200, 0, -5, false)), week)).isEqualTo(195);
    assertThat(score(ward.setWishPoints(new WishPoints(200, 0, -5, true)), week)).isEqualTo(187);
  }

  @Test
  void aPinGoesBeforeCoverAndAWeightedOneOnlyCostsPoints() {
    Ward.Builder ward =
        ward("a0D a0N a1D")
            .setStaff(List.of(Samples.person("ann").build()))
            .setRules(List.of(Samples.rule("min_rest_hours", 11).build()));
    Pin.Builder night = Pin.newBuilder().setPerson("ann").setDay(SUNDAY).setShift("Night");

    assertThat(ownBest(ward.setPins(List.of(night.build())))).isEqualTo(duties("a0N"));
    assertThat(ownBest(ward.setPins(List.of(night.setWeight(9).build()))))
        .isEqualTo(duties("a0D a1D"));
    assertThat(score(ward, "a0D a1D")).isEqualTo(-9);
  }

  @Test
  void aRepairKeepsAnIllegalPastAndTroublesFewPeople() {
    String told = "a0D a0N a1D b3D b4D c5D";
    Instant mondayNoon = SUNDAY.plusDays(1).atTime(12, 0).toInstant(ZoneOffset.UTC);
    Ward.Builder ward =
        ward(told + " b3L b4L")
            .setRules(
                List.of(
                    Samples.rule("min_rest_hours", 11).build(),
                    Samples.rule("max_shifts", 3).build()))
            .setBaseline(new Baseline(duties(told), mondayNoon, 10, 100, List.of(), List.of()));

    String repaired = "a0D a0N a1D c3D c4D c5D";
    assertThat(ownBest(ward)).isEqualTo(duties(repaired));
    assertThat(score(ward, repaired)).isEqualTo(-4 * 10 - 2 * 100);
    assertThatThrownBy(() -> score(ward, "a0D a1D c3D c4D c5D"))
        .hasMessage("it changes what ann has worked already");
  }

  @Test
  void aWeekendThatEndsInAnotherPlanIsJudgedOnlyIfThatDayIsKnown() {
    Rule whole =
        Samples.rule("whole_weekends", 0)
            .setWeekdays(List.of(Weekday.SATURDAY, Weekday.SUNDAY))
            .setWeight(1)
            .build();
    OtherPlans fromMonday = new OtherPlans(List.of(day(days).plusDays(1)), List.of(), List.of());

    assertThat(Stream.of("a6D a7D", "a6D b7D", "a6D a7D b13D c14D"))
        .map(week -> score(ward(week).setRules(List.of(whole)), week))
        .containsExactly(0L, -2L, 0L);
    assertThat(score(ward("a6D").setRules(List.of(whole)).setOtherPlans(fromMonday), "a6D"))
        .isZero();
  }

  @Test
  void aWeeklyCeilingHoldsInAWeekThatOverlaps() {
    Ward.Builder ward =
        ward("a-1D a0D b6D b7D b8D c0D c6D")
            .setRules(
                List.of(Samples.rule("max_shifts", 1).setWeight(1).setWho(names("ab")).build()));
    OtherPlans others = requireNonNull(ward.getOtherPlans());
    ward.setOtherPlans(
        OtherPlans.newBuilder(others)
            .setWeeks(List.of(SUNDAY.minusDays(3), SUNDAY.plusDays(4)))
            .build());

    assertThat(score(ward, "a0D b6D c0D c6D")).isEqualTo(-2);
  }

  @Test
  void aGapNamesTheRuleThatTheNextPlanBringsIntoPlay() {
    Ward ward =
        ward("a6N a7D b7D c7D")
            .setRules(List.of(Samples.rule("min_rest_hours", 11).build()))
            .build();
    WardProblem problem = WardProblem.of(hospital(), ward);

    assertThat(problem.gaps(problem.ownBest(1, 1)))
        .singleElement()
        .extracting(Gap::getReason)
        .asString()
        .contains("Stopped by min_rest_hours 11");
  }

  @Test
  void aBreachNamesThePersonTheRuleAndTheDatesThatTakePart() {
    Ward ward =
        edited(ward("a-1D a2D b6N a7D a9D"), "a2D b6N", "a6N")
            .setRules(List.of(Samples.rule("min_rest_hours", 11).build()))
            .build();

    assertThat(Breach.inEditedRoster(hospital(), ward))
        .extracting(Breach::sentence)
        .satisfiesExactlyInAnyOrder(
            rest ->
                assertThat(rest)
                    .endsWith(
                        "(ann) would break the rule min_rest_hours 11, with the shifts on 2027-04-03, 2027-04-04."),
            demand ->
                assertThat(demand)
                    .contains(
                        "(ann) and",
                        "(bob) would do care on 2027-04-03 Night, but the demand has no room"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    # rule         | shifts | value | overridden  | deeper
    max_shifts     |        | 1     | a0D a1D     | a3D
    days_off_after | N      | 3     | a0N a3D     | a1N
    min_rest_hours |        | 11    | a1D a1N     | a0N
    min_days_off   |        | 4     | a0D a3D     | a1D
    max_per_shift  |        | 1     | a0D b0D     | c0D
    """)
  void anOverrideKeepsItsDutiesAndLetsOffNothingMore(
      String kind, @Nullable String shifts, double value, String kept, String deeper) {
    String both = kept + " " + deeper;
    Ward.Builder ward =
        edited(ward(both), "a2L", kept)
            .setRules(List.of(Samples.rule(kind, value).setShifts(names(shifts)).build()));
    assertThatThrownBy(() -> score(ward, kept)).hasMessageContaining(kind);
    List<RuleOverride> overrides =
        Breach.inEditedRoster(hospital(), ward.build()).stream()
            .map(it -> it.overridden("Flu"))
            .toList();

    ward.setFacts(new Facts(List.of(), List.of(), overrides));

    assertThat(ownBest(ward)).containsAll(duties(kept)).doesNotContainAnyElementsOf(duties(deeper));
    assertThat(score(ward, kept)).isZero();
    assertThatThrownBy(() -> score(ward, both)).hasMessageContaining(kind);
    assertThatThrownBy(() -> score(ward, kept.substring(4)))
        .hasMessageContaining("an override keeps");
  }

  @Test
  void aRepairOfEditsOnlyMayNotEvenCloseAGap() {
    Ward ward = edited(ward("a0D b1D c2D"), "a0D", "b1D").build();
    Hospital hospital = RandomWard.repairing(hospital(), ward, RepairScope.EDITS_ONLY);
    WardRules rules = new WardRules(new AuditCalendar(hospital().getCalendar()), ward);
    RepairScopeCheck scope = new RepairScopeCheck(hospital, ward, rules);

    assertThat(new WardRepair(hospital, WardProblem.of(hospital, ward)).smallest(1, 1))
        .map(it -> it.duties())
        .containsExactly(duties("a0D b1D"));
    assertThatThrownBy(() -> scope.check(rules.roster(duties("a0D b1D c2D"))))
        .hasMessageContaining("no edit gives cat");
    assertThatThrownBy(() -> scope.check(rules.roster(duties("b1D"))))
        .hasMessageContaining("no edit takes ann off");
  }

  private Ward.Builder edited(Ward.Builder ward, String told, String added) {
    List<Edit> edits =
        duties(added).stream()
            .map(it -> new Edit(it.getPerson(), it.getDay(), it.getShift(), true, null))
            .toList();
    return ward.setBaseline(new Baseline(duties(told), Instant.EPOCH, 0, 0, List.of(), List.of()))
        .setFacts(new Facts(List.of(), edits, List.of()));
  }

  /**
   * Ann alone. With "credit", her leave counts as a shift of 8 hours, and no shift runs into it.
   */
  private Ward.Builder ward(String roster, String given, Rule.Builder rule) {
    List<String[]> settings = Stream.of(given.split(" ")).map(it -> it.split("=", -1)).toList();
    settings.stream().filter(it -> it[0].equals("days")).forEach(it -> days = parseInt(it[1]));
    Ward.Builder ward = ward(roster);
    Person.Builder ann = Samples.person("ann").setLeaveMinutes(480);
    for (String[] it : settings) {
      switch (it[0]) {
        case "month" -> rule.setPeriod(new CountingPeriod(CountingKind.MONTH, null, null, null));
        case "dates" ->
            rule.setPeriod(
                new CountingPeriod(
                    CountingKind.DATES, day(parseInt(it[1])), day(parseInt(it[2])), null));
        case "rolling" ->
            rule.setPeriod(new CountingPeriod(CountingKind.ROLLING, null, null, parseInt(it[1])));
        case "shifts" -> rule.setShifts(names(it[1]));
        case "known" -> ward.setHistoryFrom(day(parseInt(it[1])));
        case "credit" -> ward.setLeaveRules(new LeaveRules(true, false));
        case "carried" ->
            ward.setHoursCarried(List.of(new HoursCarried("ann", 60 * parseInt(it[1]))));
        case "from" -> ann.setFirstDay(day(parseInt(it[1])));
        case "until" -> ann.setLastDay(day(parseInt(it[1])));
        case "most" -> ann.setMaxShifts(parseInt(it[1]));
        case "target" -> ann.setTargetMinutes(60 * parseInt(it[1]));
        case "opening" -> ann.setOpeningBalance(60 * parseInt(it[1]));
        default -> assertThat(it[0]).isEqualTo("days");
      }
    }
    return ward.setStaff(List.of(ann.build()));
  }
}
