package org.wardline.rostering.rules;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.wardline.rostering.model.SlotSelection;

/** When each slot starts and ends, in seconds of real time from any fixed instant. */
public final class SlotTimes {
  /** Later than any shift, with room to subtract a time from it without overflow. */
  private static final long FAR_FUTURE = Long.MAX_VALUE / 4;

  private final int shifts;
  private final long[] starts;
  private final long[] ends;
  private final int[] shiftsInOrder;
  private final TwoPartDuties twoPartDuties;

  public SlotTimes(int shifts, long[] starts, long[] ends, TwoPartDuties twoPartDuties) {
    this.twoPartDuties = twoPartDuties;
    this.shifts = shifts;
    this.starts = starts.clone();
    this.ends = ends.clone();
    shiftsInOrder =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(slot -> slot / shifts)
                    .thenComparingLong(slot -> starts[slot])
                    .thenComparingLong(slot -> ends[slot]))
            .mapToInt(slot -> slot % shifts)
            .toArray();
  }

  int slot(int day, int shift) {
    return day * shifts + shift;
  }

  boolean isSelected(SlotSelection selection, int slot) {
    return selection.has(slot, shifts);
  }

  long start(int slot) {
    return starts[slot];
  }

  long end(int slot) {
    return ends[slot];
  }

  /** Whether the slots are the parts of one duty. A negative number stands for no slot. */
  boolean continues(int earlier, int slot) {
    return earlier >= slot - slot % shifts
        && twoPartDuties.isOne(1L << (earlier % shifts) | 1L << (slot % shifts));
  }

  /** When the first shift of the next day starts, or the far future after the last day. */
  long firstStartAfter(int day) {
    int first = (day + 1) * shifts;
    return first < starts.length ? starts[first + shiftsInOrder[first]] : FAR_FUTURE;
  }

  /** The one of a day's shifts that starts first. There must be one. */
  int earliest(int day, long among) {
    if (Long.bitCount(among) == 1) {
      return Long.numberOfTrailingZeros(among);
    }
    int rank = day * shifts;
    while ((among >>> shiftsInOrder[rank] & 1) == 0) {
      rank++;
    }
    return shiftsInOrder[rank];
  }
}
