package org.wardline.rostering.model;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The slots that a rule looks at. */
public final class SlotSelection {
  /** The bits of every shift of a day. */
  public static final long ALL_SHIFTS = -1L;

  private final long[] shiftsByDay;

  private SlotSelection(long[] shiftsByDay) {
    this.shiftsByDay = shiftsByDay;
  }

  /** Selects, on each day, the shifts whose bits the function gives. */
  public static SlotSelection of(int days, IntToLongFunction shiftsOnDay) {
    return new SlotSelection(IntStream.range(0, days).mapToLong(shiftsOnDay).toArray());
  }

  public static SlotSelection all(int days) {
    return of(days, day -> ALL_SHIFTS);
  }

  /** Selects one slot of a horizon with so many days and types of shift. */
  public static SlotSelection only(int slot, int days, int shifts) {
    return of(days, day -> day == slot / shifts ? 1L << (slot % shifts) : 0);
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
