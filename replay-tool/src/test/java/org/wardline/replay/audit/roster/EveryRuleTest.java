package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Baseline;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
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
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.Breach;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;

/**
 * Each rule alone, judged by the engine and by the audit. "a-1N b0D" is ann's Night on the eve of
 * the week, and bob's Day on its Sunday. "a2L" is leave. Days from 7 on belong to another plan,
 * which ends with its last shift. April starts on day 4, and days 5 and 6 are the weekend.
 */
class EveryRuleTest {
  private static final LocalDate SUNDAY = LocalDate.of(2027, 3, 28);
  private static final LocalDate NEXT_SUNDAY = SUNDAY.plusWeeks(1);
  private static final Hospital HOSPITAL = RandomWard.hospitalFrom(SUNDAY);
  private static final Map<Character, String> NAMES =
      Map.of('a', "ann", 'b', "bob", 'c', "cat", 'D', "Day", 'S', "Short", 'N', "Night", 'L', "");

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

    Ward.Builder hard = ward(week).setRules(List.of(rule.build()));
    Ward.Builder weighted = ward(week).setRules(List.of(rule.setWeight(5).build()));

    assertThat(score(weighted, week)).isEqualTo(-5L * units);
    assertThat(evaluation(hard, week).keepsAllHardRules()).isEqualTo(units == 0);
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
    OtherPlans fromMonday = new OtherPlans(List.of(NEXT_SUNDAY.plusDays(1)), List.of(), List.of());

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
    WardProblem problem = WardProblem.of(HOSPITAL, ward);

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

    assertThat(Breach.inEditedRoster(HOSPITAL, ward))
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
        Breach.inEditedRoster(HOSPITAL, ward.build()).stream()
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
    Hospital hospital = RandomWard.repairing(HOSPITAL, ward, RepairScope.EDITS_ONLY);
    WardRules rules = new WardRules(new AuditCalendar(HOSPITAL.getCalendar()), ward);
    RepairScopeCheck scope = new RepairScopeCheck(hospital, ward, rules);

    assertThat(new WardRepair(hospital, WardProblem.of(hospital, ward)).smallest(1, 1))
        .map(it -> it.duties())
        .containsExactly(duties("a0D b1D"));
    assertThatThrownBy(() -> scope.check(rules.roster(duties("a0D b1D c2D"))))
        .hasMessageContaining("no edit gives cat");
    assertThatThrownBy(() -> scope.check(rules.roster(duties("b1D"))))
        .hasMessageContaining("no edit takes ann off");
  }

  private static Ward.Builder edited(Ward.Builder ward, String told, String added) {
    List<Edit> edits =
        duties(added).stream()
            .map(it -> new Edit(it.getPerson(), it.getDay(), it.getShift(), true, null))
            .toList();
    return ward.setBaseline(new Baseline(duties(told), Instant.EPOCH, 0, 0, List.of(), List.of()))
        .setFacts(new Facts(List.of(), edits, List.of()));
  }

  private static long score(Ward.Builder ward, String week) {
    WardRules audit = new WardRules(new AuditCalendar(HOSPITAL.getCalendar()), ward.build());
    long score = audit.roster(duties(week)).score();
    assertThat(evaluation(ward, week).score()).as("the engine's score").isEqualTo(score);
    return score;
  }

  private static Evaluation evaluation(Ward.Builder ward, String week) {
    return WardProblem.of(HOSPITAL, ward.build()).roster(duties(week)).evaluation();
  }

  private static List<Duty> ownBest(Ward.Builder ward) {
    return WardProblem.of(HOSPITAL, ward.build()).ownBest(1, 1).duties();
  }

  /** Three nurses, and demand for just what they work. */
  private static Ward.Builder ward(String week) {
    return Ward.newBuilder()
        .setName("W")
        .setStaff(names("abc").stream().map(id -> Samples.person(id).build()).toList())
        .setDemand(
            duties(week).stream()
                .map(it -> Samples.demand(it.getDay(), it.getShift(), "care", 1))
                .toList())
        .setRequests(List.of())
        .setRules(List.of())
        .setHistory(
            items(week)
                .filter(it -> it.getDay().isBefore(SUNDAY))
                .map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift()))
                .toList())
        .setLeave(
            items(week)
                .filter(it -> it.getShift().isEmpty())
                .map(it -> new Leave(it.getPerson(), it.getDay()))
                .toList())
        .setOtherPlans(otherPlans(week))
        .setMaxQualityLoss(0);
  }

  private static @Nullable OtherPlans otherPlans(String week) {
    List<PastShift> shifts =
        items(week)
            .filter(it -> !it.getDay().isBefore(NEXT_SUNDAY))
            .map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift()))
            .toList();
    return shifts.stream()
        .map(PastShift::getDay)
        .max(Comparator.naturalOrder())
        .map(
            last ->
                new OtherPlans(
                    NEXT_SUNDAY.datesUntil(last.plusDays(1)).toList(), shifts, List.of()))
        .orElse(null);
  }

  private static List<Duty> duties(String week) {
    return items(week)
        .filter(
            it ->
                !it.getDay().isBefore(SUNDAY)
                    && it.getDay().isBefore(NEXT_SUNDAY)
                    && !it.getShift().isEmpty())
        .toList();
  }

  private static Stream<Duty> items(String week) {
    return Stream.of(week.split(" "))
        .map(
            item -> {
              int last = item.length() - 1;
              LocalDate day = SUNDAY.plusDays(Integer.parseInt(item.substring(1, last)));
              return new Duty(NAMES.get(item.charAt(0)), day, NAMES.get(item.charAt(last)), "care");
            });
  }

  private static List<String> names(@Nullable String letters) {
    return Objects.toString(letters, "").chars().mapToObj(it -> NAMES.get((char) it)).toList();
  }
}
