package org.wardline.rostering.rules;

import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each day with one of the {@code first} shifts and another that is one of the {@code
 * second}. The parts of one duty are no pair.
 *
 * @param second bits of shifts
 */
public record SameDayPair(SlotSelection first, long second, TwoPartDuties duties)
    implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    long firsts = first.among(day, shifts);
    long seconds = shifts & second;
    long both = firsts | seconds;
    return firsts != 0 && seconds != 0 && Long.bitCount(both) > 1 && !duties.isOne(both) ? 1 : 0;
  }
}
