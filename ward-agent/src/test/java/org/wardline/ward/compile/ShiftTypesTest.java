package org.wardline.ward.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.ward.compile.SampleWard.day;
import static org.wardline.ward.compile.SampleWard.duties;
import static org.wardline.ward.compile.SampleWard.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.Annealer;
import org.wardline.ward.roster.WardProblem;

class ShiftTypesTest {
  @Test
  void onlyRulesOnHoursAndRulesThatNameItSeeOnCall() {
    SampleWard ward =
        new SampleWard(
            7,
            rule("max_shifts", 1),
            rule("min_rest_hours", 11),
            rule("days_off_after", 1, "N"),
            rule("max_hours", 9),
            rule("max_consecutive", 1, "C"));

    assertThat(ward.units("max_shifts", "CCM")).isZero();
    assertThat(ward.units("min_rest_hours", "CCM")).isZero();
    assertThat(ward.units("days_off_after", "NC")).isZero();
    assertThat(ward.units("max_hours", "CCM")).isEqualTo(3);
    assertThat(ward.units("max_consecutive", "CCM")).isOne();
    assertThat(ward.units(BuiltInRule.OVERLAP.text(), "CS")).isOne();
  }

  @Test
  void aDutyInTwoPartsIsOneShiftWithTheHoursOfBoth() {
    SampleWard ward = new SampleWard(7, rule("max_shifts", 1), rule("max_hours", 10, "A"));

    assertThat(ward.units("two_parts", "SA.Z")).isEqualTo(2);
    assertThat(ward.units("max_shifts", "SS")).isOne();
    assertThat(ward.units("max_hours", "SS")).isEqualTo(6);
  }

  @Test
  void noRuleLooksAtTheBreakWithinADuty() {
    SampleWard ward =
        new SampleWard(
            7,
            rule("min_rest_hours", 11),
            rule("min_rest_after", 11, "A"),
            rule("forbidden_pair", 0, "A").setThenShifts(List.of("A", "Z")));

    assertThat(ward.evaluate("S.S").breaches()).isZero();
    assertThat(ward.units("min_rest_hours", "SS")).isOne();
    assertThat(ward.units("min_rest_after", "SS")).isOne();
  }

  @Test
  void everySearchKeepsThePartsTogether() {
    SampleWard ward =
        new SampleWard(7, rule("min_rest_hours", 11), rule("max_shifts", 5))
            .demand("AZN", 1)
            .joinedBy("bob", "cat", "dan");
    // Ann would gain by taking first parts alone.
    ward.ward.setRequests(
        IntStream.range(0, 7)
            .mapToObj(day -> new Request("ann", day(day), "A", Preference.ASK))
            .toList());
    Evaluation everyOtherDay = new Evaluation(0, 0, 0, 400);
    WardProblem problem = ward.problem();
    assertThat(problem.ownBest(1, 1).evaluation()).isEqualTo(everyOtherDay);

    Model model = problem.model();
    long[][] annealed = new Annealer(model).cool(new long[4][7], 100, 1, 200_000, 1);
    assertThat(model.evaluate(annealed)).isEqualTo(everyOtherDay);

    ward.ward.setGira(new GiraSettings(50, 5, 2.0));
    assertThat(ward.problem().ownBest(1, 0.1).evaluation().keepsAllHardRules()).isTrue();
  }

  @Test
  void aGapInOnePartNamesWhatStopsTheWholeDuty() {
    SampleWard ward = new SampleWard(7, rule("max_shifts", 5)).demand("AZ", 1);
    ward.ward.setRequests(List.of(new Request("ann", day(6), "Z", Preference.REFUSE)));
    WardProblem problem = ward.problem();

    assertThat(problem.gaps(problem.roster(duties("SSSSS.."))))
        .extracting(Gap::getReason)
        .satisfiesExactly(
            it -> assertThat(it).contains("Stopped by max_shifts 5: ann."),
            it -> assertThat(it).contains("Stopped by max_shifts 5: ann."),
            it -> assertThat(it).contains("Refused: ann."),
            it -> assertThat(it).contains("Refused: ann."));
  }
}
