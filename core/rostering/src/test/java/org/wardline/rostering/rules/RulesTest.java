package org.wardline.rostering.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;

/** A schedule is written with one letter a day: Morning, Evening, Night, Both M and N, or a dot. */
class RulesTest {
  private static final long M = 1;
  private static final long E = 2;
  private static final long N = 4;
  private static final long HOUR = 3600;
  private static final TwoPartDuties NO_DUTIES_IN_PARTS = new TwoPartDuties(List.of());
  private static final SlotSelection ALL = SlotSelection.all(7);
  private static final SlotSelection NIGHTS = SlotSelection.of(7, day -> N);

  /** Eight-hour shifts back to back, the first from time 0. */
  private static final SlotTimes TIMES =
      new SlotTimes(
          3,
          LongStream.range(0, 21).map(slot -> slot * 8 * HOUR).toArray(),
          LongStream.range(1, 22).map(slot -> slot * 8 * HOUR).toArray(),
          NO_DUTIES_IN_PARTS);

  private static long[] schedule(String days) {
    return days.chars().mapToLong(day -> ".ME NB".indexOf(day)).toArray();
  }

  @Test
  void aTotalLimitChargesEachShiftOutsideIt() {
    assertThat(TotalLimit.atMost(1, new ShiftsWorked(NIGHTS)).units(schedule("NMN.B..")))
        .isEqualTo(2);
    assertThat(TotalLimit.atLeast(6, new ShiftsWorked(ALL)).units(schedule("NMN.B..")))
        .isEqualTo(1);
    assertThat(TotalLimit.atLeast(5, new ShiftsWorked(ALL)).units(schedule("NMN.B.."))).isZero();
  }

  @Test
  void aLimitOnMinutesChargesEachHourOrPartOfOne() {
    MinutesWorked minutes = new MinutesWorked(ALL, List.of(450, 480, 600));
    assertThat(minutes.units(schedule("B.E...."))).isEqualTo(1530);
    assertThat(TotalLimit.atMost(1470, minutes).inStepsOf(60).units(schedule("B.E....")))
        .isEqualTo(1);
    assertThat(TotalLimit.atMost(1469, minutes).inStepsOf(60).units(schedule("B.E....")))
        .isEqualTo(2);
  }

  @Test
  void aWeekendCountsOnceHoweverMuchOfItIsWorked() {
    SlotSelection weekends = SlotSelection.wholeDays(7, day -> day == 0 || day >= 5);
    assertThat(new WeekendsWorked(weekends, false).units(schedule("M....MM"))).isEqualTo(2);
    assertThat(new WeekendsWorked(weekends, true).units(schedule("M.....M"))).isEqualTo(1);
    assertThat(new WeekendsWorked(weekends, false).units(schedule(".MMMM.."))).isZero();
  }

  @Test
  void maxRunChargesEachDayPastTheLimit() {
    assertThat(new MaxRun(ALL, 2, 0).units(schedule("MMEN.MM"))).isEqualTo(2);
    assertThat(new MaxRun(NIGHTS, 2, 0).units(schedule("NNMNN.."))).isZero();
    assertThat(new MaxRun(ALL, 2, 5).units(schedule("MM....."))).isEqualTo(2);
    assertThat(new MaxRun(ALL, 2, 5).units(schedule(".MM...."))).isZero();
  }

  @Test
  void minRunChargesTheMissingDaysOfRunsThatEnd() {
    assertThat(new MinRun(ALL, true, 3, 0).units(schedule("M.MM..M"))).isEqualTo(3);
    assertThat(new MinRun(ALL, true, 3, 3).units(schedule("M.MM..M"))).isEqualTo(1);
    assertThat(new MinRun(ALL, false, 2, 1).units(schedule("M.MM..M"))).isEqualTo(2);
  }

  @Test
  void minGapChargesEachDayThatComesTooSoon() {
    assertThat(new MinGap(NIGHTS, 2, 9).units(schedule("NN.NM.N"))).isEqualTo(2);
    assertThat(new MinGap(NIGHTS, 2, 0).units(schedule(".N....."))).isEqualTo(1);
    assertThat(new MinGap(NIGHTS, 2, 1).units(schedule(".N....."))).isZero();
  }

  @Test
  void successionChargesEachForbiddenPairOfDays() {

    assertThat(new Succession(NIGHTS, M | E, 1, 0).units(schedule("MNENNM."))).isEqualTo(2);
    assertThat(new Succession(NIGHTS, M | E, 1, 1).units(schedule("MN.M..."))).isEqualTo(1);
  }

  @Test
  void oneShiftADayChargesEachSecondShift() {
    assertThat(new OneShiftADay().units(schedule("B.MNB.."))).isEqualTo(2);
  }

  @Test
  void minRestChargesEachShiftThatStartsTooSoon() {
    MinRest rest = new MinRest(ALL, TIMES, 11 * HOUR, MinRest.LONG_AGO);
    assertThat(rest.units(schedule("EM.B.NE"))).isEqualTo(3);
    assertThat(rest.units(schedule("MEN.MM."))).isZero();
    assertThat(new MinRest(ALL, TIMES, 8 * HOUR, 0).units(schedule("EM.B.NE"))).isZero();
    assertThat(new MinRest(ALL, TIMES, 9 * HOUR, 0).units(schedule("E......"))).isEqualTo(1);
  }

  @Test
  void minRestTakesADaysShiftsInOrderOfTime() {
    SlotTimes lateFirst =
        new SlotTimes(2, new long[] {10, 0}, new long[] {20, 10}, NO_DUTIES_IN_PARTS);
    MinRest noOverlap = new MinRest(SlotSelection.all(1), lateFirst, 0, MinRest.LONG_AGO);
    assertThat(noOverlap.units(new long[] {3})).isZero();
  }
}
