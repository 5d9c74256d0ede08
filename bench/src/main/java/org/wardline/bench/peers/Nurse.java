package org.wardline.bench.peers;

import org.jspecify.annotations.Nullable;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.rostering.model.Model;

/**
 * One person of the hospital.
 *
 * @param index the position among all the hospital's people
 * @param person the position in the ward's model
 * @param home null for someone who needs no transport
 * @param ownBest their week in the ward's own best roster
 */
public record Nurse(int index, Model model, int person, @Nullable LineTown home, long ownBest) {
  public static boolean works(long week, int slot) {
    return (week >>> slot & 1) != 0;
  }

  /** The week as the ward's model takes it: the bits of each day's shifts. */
  public long[] schedule(long week) {
    long[] schedule = new long[model.days()];
    for (int day = 0; day < schedule.length; day++) {
      schedule[day] = (week >>> (day * model.shifts())) & ((1L << model.shifts()) - 1);
    }
    return schedule;
  }
}
