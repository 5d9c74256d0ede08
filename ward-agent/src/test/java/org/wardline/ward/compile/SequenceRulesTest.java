package org.wardline.ward.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.ward.compile.SampleWard.day;
import static org.wardline.ward.compile.SampleWard.leaveOn;
import static org.wardline.ward.compile.SampleWard.rule;

import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceRulesTest {
  private static final String WEEKLY_REST = "min_weekly_rest_hours";

  @Test
  void maxDaysOffChargesEachFreeDayPastTheLimit() {
    SampleWard ward = new SampleWard(7, rule("max_days_off", 2));

    assertThat(ward.units("max_days_off", "..M....")).isEqualTo(2);
    assertThat(ward.otherPlan(7, "..M").units("max_days_off", "..M....")).isEqualTo(2);
    assertThat(ward.creditingLeaveOn(4).units("max_days_off", "..M....")).isZero();
  }

  @Test
  void freeDaysCountFromTheLastShiftOrLeaveOrFromTheStartOfTheHistory() {
    SampleWard ward = new SampleWard(7, rule("max_days_off", 2));
    ward.ward.setHistoryFrom(day(-9));

    assertThat(ward.units("max_days_off", "..MMMMM")).isEqualTo(2);
    assertThat(ward.history("M.").units("max_days_off", "..MMMMM")).isOne();
    ward.ward.setPastLeave(leaveOn(-1));
    assertThat(ward.units("max_days_off", "..MMMMM")).isZero();
  }

  @Test
  void restAfterAShiftBindsOnlyWhatFollowsThatShift() {
    SampleWard ward = new SampleWard(7, rule("min_rest_after", 14, "N"));

    assertThat(ward.units("min_rest_after", "EMNNE.M")).isOne();
    assertThat(ward.history("N").otherPlan(7, "E").units("min_rest_after", "M.....N")).isEqualTo(2);
  }

  @Test
  void restAfterAShiftIsNotResetByOtherShifts() {
    SampleWard ward =
        new SampleWard(7, rule("min_rest_after", 48, "N").setThenShifts(List.of("M")));

    assertThat(ward.units("min_rest_after", "NEMM...")).isOne();
    assertThat(new SampleWard(7, rule("min_rest_after", 48, "N")).units("min_rest_after", "NCM"))
        .isOne();
  }

  @Test
  void aBreachThatTheRunCannotHelpDoesNotHideANewOne() {
    SampleWard ward =
        new SampleWard(7, rule("min_rest_after", 200, "N").setThenShifts(List.of("M")))
            .history("N")
            .otherPlan(7, "M");

    assertThat(ward.units("min_rest_after", "E......")).isZero();
    assertThat(ward.units("min_rest_after", "......N")).isOne();
  }

  @Test
  void weeklyRestMustLieWithinItsWeek() {
    SampleWard ward = new SampleWard(14, rule(WEEKLY_REST, 35));

    assertThat(ward.units(WEEKLY_REST, "MMM.MMM MME.MMM")).isOne();
    assertThat(ward.units(WEEKLY_REST, "MMMMMM. .MMMMMM")).isEqualTo(2);
    assertThat(ward.units(WEEKLY_REST, ".EEEEEE .EEEEEE")).isZero();
    assertThat(ward.history("N").units(WEEKLY_REST, ".EEEEEN .EEEEEE")).isEqualTo(2);
  }

  @Test
  void weeklyRestIsRealTime() {
    String lastSundayFree = ".".repeat(21) + "MMMMMM.";

    assertThat(new SampleWard(28, rule(WEEKLY_REST, 32)).units(WEEKLY_REST, lastSundayFree))
        .isZero();
    assertThat(new SampleWard(28, rule(WEEKLY_REST, 33)).units(WEEKLY_REST, lastSundayFree))
        .isOne();
  }

  @Test
  void weeklyRestSeesThePlansAroundThePeriod() {
    SampleWard cutShort = new SampleWard(9, rule(WEEKLY_REST, 45).setWeight(1));
    assertThat(cutShort.units(WEEKLY_REST, "....... MM")).isZero();
    assertThat(cutShort.otherPlan(10, "MMMM").units(WEEKLY_REST, "....... MM")).isOne();

    SampleWard overlapping = new SampleWard(7, rule(WEEKLY_REST, 35)).otherPlan(7, "", -4);
    assertThat(overlapping.history("MMMM").units(WEEKLY_REST, "MMM....")).isOne();
    assertThat(overlapping.history("M.MM").units(WEEKLY_REST, "MMM....")).isZero();
  }

  @Test
  void stayingAtHomeBreaksNoRest() {
    assertThat(new SampleWard(7, rule(WEEKLY_REST, 165)).history("N").units(WEEKLY_REST, ""))
        .isZero();
  }
}
