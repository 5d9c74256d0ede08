package org.wardline.rostering.rules;

import java.util.List;
import org.wardline.rostering.model.SlotSelection;

/**
 * Counts the paid minutes of the selected shifts.
 *
 * @param minutes one figure for each type of shift
 */
public record MinutesWorked(SlotSelection selection, List<Integer> minutes)
    implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    int sum = 0;
    for (long rest = selection.among(day, shifts); rest != 0; rest &= rest - 1) {
      sum += minutes.get(Long.numberOfTrailingZeros(rest));
    }
    return sum;
  }
}
