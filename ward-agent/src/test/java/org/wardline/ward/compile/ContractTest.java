package org.wardline.ward.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.ward.compile.SampleWard.day;
import static org.wardline.ward.compile.SampleWard.duties;
import static org.wardline.ward.compile.SampleWard.leaveOn;
import static org.wardline.ward.compile.SampleWard.rule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.Baseline;
import org.wardline.events.ComingDays;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.HoursCarried;
import org.wardline.events.LeaveRules;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.Breach;
import org.wardline.ward.roster.HoursAccount;
import org.wardline.ward.roster.WardProblem;

class ContractTest {
  @Test
  void nobodyWorksOutsideTheirEmploymentAndFloorsShrinkWithIt() {
    SampleWard ward = new SampleWard(14, rule("min_shifts", 5));
    ward.ann.setFirstDay(day(2)).setLastDay(day(9));

    assertThat(ward.evaluate(".MM.... ..MM...").breaches()).isEqualTo(2);
    assertThat(ward.units("min_shifts", "")).isEqualTo(5 * 5 / 7 + 5 * 3 / 7);
  }

  @Test
  void theLastDayOfEmploymentExcusesRunsAndWeekends() {
    SampleWard ward = new SampleWard(7, rule("min_consecutive", 3), rule("whole_weekends", 0));
    assertThat(ward.evaluate(".....M.").shortfall()).isEqualTo(2 + 1);

    ward.ann.setLastDay(day(5));
    assertThat(ward.evaluate(".....M.").shortfall()).isZero();
  }

  @Test
  void someoneWhoHasLeftHasNoShare() {
    SampleWard ward = new SampleWard(8, rule("fair_share", 0)).demand("M", 1).joinedBy("bob");
    assertThat(ward.units("fair_share", "")).isEqualTo(4);

    ward.ann.setLastDay(day(-1));
    assertThat(ward.units("fair_share", "")).isZero();
  }

  @Test
  void leaveCountsTowardsMinimumsAndOnlyTheStaffTablesMaximum() {
    SampleWard ward =
        new SampleWard(7, rule("min_hours", 30), rule("max_shifts", 3)).creditingLeaveOn(0, 1);
    ward.ann.setMinShifts(4).setMaxShifts(4).setLeaveMinutes(450);

    assertThat(ward.units("min_shifts", "..M....")).isOne();
    assertThat(ward.units("min_hours", "..M....")).isEqualTo(30 - 15 - 8);
    assertThat(ward.units("max_shifts", "..MMM..")).isOne();
  }

  @Test
  void anAbsenceIsCreditedButUsesUpNothing() {
    SampleWard ward = new SampleWard(7).creditingLeaveOn(1, 2);
    ward.ward.setFacts(new Facts(leaveOn(1), List.of(), List.of()));
    ward.ann.setMinShifts(4).setMaxShifts(4);

    assertThat(ward.units("min_shifts", "")).isEqualTo(2);
    assertThat(ward.units("max_shifts", "M..MMM.")).isOne();
    assertThat(ward.evaluate("N......").breaches()).isZero();
  }

  @Test
  void aWeekCreditsNoMoreDaysThanTheContractHasShifts() {
    CountingPeriod twoWeeks = new CountingPeriod(CountingKind.ROLLING, null, null, 2);
    SampleWard ward =
        new SampleWard(7, rule("min_shifts", 9).setPeriod(twoWeeks)).creditingLeaveOn(0, 1, 2, 3);
    ward.ward.setHistoryFrom(day(-7)).setPastLeave(leaveOn(-2, -1));
    ward.ann.setMaxShifts(3);

    assertThat(ward.units("min_shifts", "")).isEqualTo(9 - 2 - 3);
  }

  @Test
  void aFloorThatNamesShiftsIsLoweredByTheShareOfLeave() {
    SampleWard ward = new SampleWard(7, rule("min_shifts", 3, "M")).creditingLeaveOn(0, 1);

    assertThat(ward.units("min_shifts", "")).isEqualTo(3 * 5 / 7);
  }

  @Test
  void noShiftRunsIntoLeaveUnlessTheWardAllowsIt() {
    SampleWard ward = new SampleWard(7).creditingLeaveOn(2);
    ward.ward.setComing(new ComingDays(0, List.of(), List.of(), leaveOn(7), List.of()));

    assertThat(ward.evaluate(".N....N").breaches()).isEqualTo(2);
    assertThat(ward.evaluate("NE.N..E").breaches()).isZero();
    ward.ward.setLeaveRules(new LeaveRules(true, true));
    assertThat(ward.evaluate(".N....N").breaches()).isZero();
  }

  @Test
  void gapsAndBreachesSayWhatTheContractForbids() {
    SampleWard ward = new SampleWard(7).demand("N", 1).creditingLeaveOn(5);
    ward.ann.setLastDay(day(5));
    WardProblem problem = ward.problem();

    assertThat(problem.gaps(problem.ownBest(1, 1)))
        .extracting(Gap::getReason)
        .satisfiesExactly(
            it -> assertThat(it).contains("On leave on the day that it ends: ann."),
            it -> assertThat(it).contains("On leave: ann."),
            it -> assertThat(it).contains("Not employed on that day: ann."));

    ward.ward.setBaseline(
        new Baseline(duties("....N.N"), Instant.EPOCH, 0, 0, List.of(), List.of()));
    assertThat(Breach.inEditedRoster(ward.hospital(), ward.build()))
        .extracting(Breach::sentence)
        .containsExactly(
            "ann (ann) would do care on 2027-03-05 Night, but is on leave on the day that it ends.",
            "ann (ann) would do care on 2027-03-07 Night, but is not employed on that day.");
  }

  @Test
  void aWeightedBalanceChargesEachHourOutsideItsMargin() {
    SampleWard ward = new SampleWard(7, rule("hours_balance", 4).setWeight(5));
    assertThat(ward.units("hours_balance", "MMMMM")).isZero();

    ward.ann.setTargetMinutes(24 * 60).setOpeningBalance(30);
    assertThat(ward.units("hours_balance", "MMM")).isZero();
    assertThat(ward.units("hours_balance", "MMMM")).isEqualTo(5);
    assertThat(ward.units("hours_balance", "MC")).isEqualTo(10);
    ward.ward.setHoursCarried(List.of(new HoursCarried("ann", 30 * 60)));
    assertThat(ward.evaluate("").score()).isEqualTo(-5 * 3);
  }

  @Test
  void aHardBalanceIsACeilingAboveAndAFloorBelow() {
    SampleWard ward = new SampleWard(7, rule("hours_balance", 4));
    ward.ann.setTargetMinutes(24 * 60);
    assertThat(ward.evaluate("M")).isEqualTo(new Evaluation(0, 0, 12, 0));
    assertThat(ward.evaluate("MMMM")).isEqualTo(new Evaluation(4, 0, 0, 0));

    ward.ann.setOpeningBalance(100 * 60);
    assertThat(ward.evaluate("").keepsAllHardRules()).isTrue();
    assertThat(ward.evaluate("M").breaches()).isEqualTo(8);
  }

  @Test
  void theAccountAddsUpHoweverItsDaysAreSplit() {
    SampleWard ward = new SampleWard(10).joinedBy("bob").creditingLeaveOn(4, 5).otherPlan(9, "MM");
    ward.ann.setTargetMinutes(2000).setLeaveMinutes(400).setOpeningBalance(-60).setFirstDay(day(1));
    ward.ward.setHoursCarried(List.of(new HoursCarried("ann", 15)));
    HoursAccount account = HoursAccount.of(ward.hospital(), ward.build(), duties(".SC...N"));
    int worked = 480 + 120 + 480 + 480;
    int change = worked + 2 * 400 - 2000 * 9 / 7;
    List<LocalDate> days = day(-2).datesUntil(day(12)).toList();

    assertThat(account.paidMinutes("ann")).isEqualTo(worked);
    assertThat(account.creditedLeaveDays("ann")).isEqualTo(2);
    assertThat(account.balanceAfter("ann")).hasValue(-60 + 15 + change);
    assertThat(account.change("ann", days)).isEqualTo(change);
    assertThat(days.stream().mapToInt(day -> account.change("ann", List.of(day))).sum())
        .isEqualTo(change);
    assertThat(account.balanceAfter("bob")).isEmpty();
    assertThat(account.change("bob", days)).isZero();
  }
}
