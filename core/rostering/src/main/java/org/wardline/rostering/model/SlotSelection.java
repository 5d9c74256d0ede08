package org.wardline.rostering.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The slots that a rule looks at. */
public final class SlotSelection {
  /** The bits of every shift of a day. */
  private static final long ALL_SHIFTS = -1L;

  private final long[] shiftsByDay;

  private SlotSelection(long[] shiftsByDay) {
    this.shiftsByDay = shiftsByDay;
  }

  /** Selects, on each day, the shifts whose bits the function gives. */
  public static SlotSelection of(int days, IntToLongFunction shiftsOnDay) {
    return new SlotSelection(IntStream.range(0, days).mapToLong(shiftsOnDay).toArray());
  }

  /** Selects the slots that a schedule works. */
  public static SlotSelection of(long[] schedule) {
    return new SlotSelection(schedule.clone());
  }

  public static SlotSelection all(int days) {
    return wholeDays(days, day -> true);
  }

  public static SlotSelection wholeDays(int days, IntPredicate isChosen) {
    return of(days, day -> isChosen.test(day) ? ALL_SHIFTS : 0);
  }

  /** Selects slots by their numbers, in a horizon with so many days and types of shift. */
  public static SlotSelection slots(int days, int shifts, IntPredicate isChosen) {
    return of(
        days,
        day ->
            IntStream.range(0, shifts)
                .filter(shift -> isChosen.test(day * shifts + shift))
                .mapToLong(shift -> 1L << shift)
                .sum());
  }

  /** Whether it has the slot, in a horizon with so many types of shift. */
  public boolean has(int slot, int shifts) {
    return anyOf(slot / shifts, 1L << (slot % shifts));
  }

  public boolean isEmpty() {
    return Arrays.stream(shiftsByDay).allMatch(shifts -> shifts == 0);
  }

  /** Those of a day's shifts that are selected. */
  public long among(int day, long shifts) {
    return shifts & shiftsByDay[day];
  }

  /** The bits of all that is selected on the day. */
  public long shiftsOn(int day) {
    return shiftsByDay[day];
  }

  public boolean hasDay(int day) {
    return shiftsByDay[day] != 0;
  }

  public boolean anyOf(int day, long shifts) {
    return among(day, shifts) != 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SlotSelection that && Arrays.equals(shiftsByDay, that.shiftsByDay);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(shiftsByDay);
  }
}
