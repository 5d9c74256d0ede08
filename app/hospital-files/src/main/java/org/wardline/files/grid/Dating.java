package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to lay the days of a block on the calendar. */
final class Dating {
  /** For the 31st of a form that serves for any month, in a month that has none. */
  private static final int NO_DAY = Integer.MIN_VALUE;

  static final int SHORTEST_MONTH = 28;

  private final int[] epochDays;
  private int first = Integer.MAX_VALUE;
  private int last = Integer.MIN_VALUE;
  private @Nullable String objection;

  Dating(int days) {
    epochDays = new int[days];
    Arrays.fill(epochDays, NO_DAY);
  }

  void set(int index, LocalDate day) {
    epochDays[index] = (int) day.toEpochDay();
    first = Math.min(first, epochDays[index]);
    last = Math.max(last, epochDays[index]);
  }

  /** Notes the first thing that speaks against this way. */
  void object(Supplier<String> reason) {
    if (objection == null) {
      objection = reason.get();
    }
  }

  Optional<String> objection() {
    return Optional.ofNullable(objection);
  }

  Optional<LocalDate> day(int index) {
    return epochDays[index] == NO_DAY
        ? Optional.empty()
        : Optional.of(LocalDate.ofEpochDay(epochDays[index]));
  }

  Stream<LocalDate> days() {
    return IntStream.of(epochDays).filter(day -> day != NO_DAY).mapToObj(LocalDate::ofEpochDay);
  }

  boolean isEmpty() {
    return last < first;
  }

  LocalDate first() {
    return LocalDate.ofEpochDay(first);
  }

  LocalDate last() {
    return LocalDate.ofEpochDay(last);
  }

  int length() {
    return last - first + 1;
  }

  /** In days. It is 0 for a day between the first and the last. */
  long distanceTo(LocalDate day) {
    return Math.max(0, Math.max(first - day.toEpochDay(), day.toEpochDay() - last));
  }

  @Override
  public String toString() {
    return first() + " to " + last();
  }
}
