package org.wardline.ward.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.ward.compile.SampleWard.day;
import static org.wardline.ward.compile.SampleWard.duties;
import static org.wardline.ward.compile.SampleWard.rule;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Gap;
import org.wardline.events.Loss;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.WardProblem;

class CountedSpansTest {
  private static final CountingPeriod MONTH =
      new CountingPeriod(CountingKind.MONTH, null, null, null);

  private static CountingPeriod dates(int first, int last) {
    return new CountingPeriod(CountingKind.DATES, day(first), day(last), null);
  }

  private static CountingPeriod rolling(int weeks) {
    return new CountingPeriod(CountingKind.ROLLING, null, null, weeks);
  }

  @Test
  void aWeekThatIsCutShortHasItsFullCeilingAndNoFloor() {
    SampleWard ward = new SampleWard(17, rule("max_shifts", 2), rule("min_shifts", 2));

    assertThat(ward.units("max_shifts", "MMMM... .....MM MMM")).isEqualTo(2 + 0 + 1);
    assertThat(ward.units("min_shifts", "......M ....... ...")).isEqualTo(1 + 2);
    assertThat(ward.otherPlan(17, "M..MM").units("max_shifts", "....... ....... MM.")).isEqualTo(2);
  }

  @Test
  void weeklyHoursAreChargedForEachHourOrPartOfOne() {
    SampleWard ward = new SampleWard(14, rule("max_hours", 14.5), rule("min_hours", 8.5));

    assertThat(ward.units("max_hours", "MMM.... MM.....")).isEqualTo(10 + 2);
    assertThat(ward.units("min_hours", "M...... .......")).isEqualTo(1 + 9);
  }

  @Test
  void theCompilerTakesThirteenWeeks() {
    SampleWard ward = new SampleWard(91, rule("max_shifts", 5));

    assertThat(ward.units("max_shifts", "M".repeat(91))).isEqualTo(13 * 2);
  }

  @Test
  void eachMonthHasItsOwnLimitAndOnlyAMonthThatEndsHasAFloor() {
    SampleWard ward =
        new SampleWard(
            35, rule("max_shifts", 2).setPeriod(MONTH), rule("min_shifts", 6).setPeriod(MONTH));
    String schedule = "M...... M...... M...... ....... ..M MMM.";

    assertThat(ward.units("max_shifts", schedule)).isEqualTo(2 + 1);
    assertThat(ward.units("min_shifts", schedule)).isEqualTo(2);
  }

  @Test
  void aCeilingChargesOnlyWhatThisRunAdds() {
    SampleWard ward = new SampleWard(7, rule("max_shifts", 3).setPeriod(dates(-3, 8)).setWeight(1));

    assertThat(ward.history("M.MM").units("max_shifts", "MM.....")).isOne();
    assertThat(ward.otherPlan(7, "MMM").units("max_shifts", "MM.....")).isEqualTo(2);
    assertThat(ward.units("max_shifts", ".......")).isZero();
  }

  @Test
  void aRollingSpanEndsWithEachWeek() {
    SampleWard ward =
        new SampleWard(10, rule("max_hours", 24).setPeriod(rolling(2))).history("M MM.....");

    assertThat(ward.units("max_hours", "MM..... MMM")).isEqualTo(8 + 16);
  }

  @Test
  void aFloorAsksOnlyForTheDaysThatTheHistoryKnows() {
    SampleWard ward = new SampleWard(7, rule("min_shifts", 10).setPeriod(rolling(2))).history("MM");

    assertThat(ward.units("min_shifts", "M......")).isEqualTo(10 * 7 / 14 - 3);
    ward.ward.setHistoryFrom(day(-4));
    assertThat(ward.units("min_shifts", "M......")).isEqualTo(10 * 11 / 14 - 3);
  }

  @Test
  void weekendsAreCountedInEachWeekOrOverACountingPeriod() {
    String schedule = "M....MM ......M MMMMM.. .....N.";

    assertThat(new SampleWard(28, rule("max_weekends", 0)).units("max_weekends", schedule))
        .isEqualTo(3);
    SampleWard ward = new SampleWard(28, rule("max_weekends", 1).setPeriod(rolling(2)));
    assertThat(ward.units("max_weekends", schedule)).isOne();
    assertThat(ward.history("M.").units("max_weekends", schedule)).isEqualTo(2);
  }

  @Test
  void aGapNamesItsWeekAndTheShiftsLabel() {
    WardProblem problem = new SampleWard(14, rule("min_shifts", 1, "N")).problem();

    assertThat(problem.gaps(problem.roster(duties("N"))))
        .singleElement()
        .extracting(Gap::getReason)
        .asString()
        .startsWith(
            "Short of min_shifts 1 (Night) in the week from 2027-03-08. Free: 2027-03-08 Night,");
  }

  @Test
  void thePermittedRangeAndTheCapGrowWithThePeriod() {
    SampleWard ward = new SampleWard(10, rule("max_shifts", 0).setWeight(1));
    ward.ward.setMaxQualityLoss(3);
    assertThat(mostShiftsInRange(ward)).isEqualTo(3 * 10 / 7);

    ward.ward.setMaxPersonLoss(6);
    ward.ward.setLosses(List.of(new Loss("ann", day(-25), 1L), new Loss("ann", day(-24), 4L)));
    assertThat(mostShiftsInRange(ward)).isEqualTo(6 - 4);

    SampleWard sixWeeks = new SampleWard(42, rule("max_shifts", 0).setWeight(1));
    sixWeeks.ward.setMaxPersonLoss(5).setLosses(List.of(new Loss("ann", day(-7), 4L)));
    assertThat(mostShiftsInRange(sixWeeks)).isEqualTo(5 * 42 / 28);
  }

  /** Each shift costs one point. */
  private static long mostShiftsInRange(SampleWard ward) {
    WardProblem problem = ward.problem();
    PermittedRange range = problem.rangeBelow(problem.roster(List.of()));
    return IntStream.rangeClosed(1, 10)
        .filter(shifts -> range.contains(problem.roster(duties("M".repeat(shifts)))))
        .count();
  }

  @Test
  void theSolverFindsTheBestOfAllSchedules() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      Rule.Builder[] rules = {
        rule("max_shifts", 2 + random.nextInt(4)),
        rule("min_hours", 10 + random.nextInt(30)),
        rule("max_weekends", 1).setPeriod(rolling(2)),
        rule("min_shifts", 4 + random.nextInt(6)).setPeriod(dates(-4, 9)),
        rule("max_days_off", 1 + random.nextInt(3)),
        rule("min_weekly_rest_hours", 30 + random.nextInt(60)),
        rule("min_rest_after", 10 + random.nextInt(40), "N"),
        rule("hours_balance", random.nextInt(10))
      };
      for (Rule.Builder rule : rules) {
        rule.setWeight(random.nextBoolean() ? null : Integer.valueOf(1 + random.nextInt(30)));
      }
      SampleWard ward =
          new SampleWard(11, rules).demand("N", 0).history("NN.N").otherPlan(11, ".N", -3);
      ward.creditingLeaveOn(random.nextInt(11)).ann.setTargetMinutes(1500).setLeaveMinutes(450);
      ward.ward.setRequests(
          IntStream.range(0, 11)
              .mapToObj(
                  day ->
                      new Request(
                          "ann",
                          day(day),
                          null,
                          List.of(Preference.values()).get(random.nextInt(4))))
              .toList());
      WardProblem problem = ward.problem();

      Evaluation best =
          IntStream.range(0, 1 << 11)
              .mapToObj(bits -> Integer.toBinaryString(bits | 1 << 11).substring(1))
              .map(
                  it -> problem.roster(duties(it.replace('1', 'N').replace('0', '.'))).evaluation())
              .min(Evaluation::compareTo)
              .orElseThrow();

      assertThat(best.breaches()).isZero();
      assertThat(problem.ownBest(1, 1).evaluation()).as("trial %d", trial).isEqualTo(best);
    }
  }
}
