package org.wardline.rostering.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;

class RunningTotalTest {
  private static final int DAYS = 12;

  @Test
  void dayByDayItHasTheUnitsOfItsLimit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2_000; trial++) {
      int first = random.nextInt(DAYS);
      int last = first + random.nextInt(DAYS - first);
      SlotSelection slots =
          SlotSelection.of(DAYS, day -> day < first || day > last ? 0 : random.nextInt(4));
      boolean inHours = random.nextBoolean();
      DayByDayRule counter =
          inHours
              ? new MinutesWorked(slots, List.of(450, 35))
              : new WeekendsWorked(slots, first == 0 && random.nextBoolean());
      int bound = random.nextInt(inHours ? 1_500 : 3);
      TotalLimit limit =
          (random.nextBoolean()
                  ? TotalLimit.atLeast(bound, counter)
                  : TotalLimit.atMost(bound, counter))
              .inStepsOf(inHours ? 60 : 1);
      RunningTotal running = new RunningTotal(limit, first, last);
      long[] schedule = random.longs(DAYS, 0, 4).toArray();

      int[] states = running.states(schedule);
      int units = 0;
      for (int day = 0; day < DAYS; day++) {
        units += running.unitsOn(states[day], day, schedule[day]);
      }

      assertThat(units).isEqualTo(limit.units(schedule)).isEqualTo(running.units(schedule));
    }
  }
}
