package org.wardline.ward.compile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.rules.ShiftsWorked;

/** Turns a ward's tolerance, and what other plans have used of it, into limits on this run. */
public final class LoadLimits {
  /** {@code counts} is asked with a shift's name, and whether it is on the weekend. */
  private record Kind(String name, BiPredicate<String, Boolean> counts, SlotSelection slots) {
    boolean has(MovedShifts moved) {
      return counts.test(moved.getShift(), moved.getWeekend());
    }
  }

  private final WardIndex ward;
  private final EvenLoad load;
  private final List<Kind> kinds = new ArrayList<>();

  private LoadLimits(WardIndex ward, EvenLoad load) {
    this.ward = ward;
    this.load = load;
    ward.slots().stream()
        .map(slot -> ward.label(slot.shift()))
        .distinct()
        .forEach(label -> addKind(label, (shift, weekend) -> ward.label(shift).equals(label)));
    addKind("weekend shifts", (shift, weekend) -> weekend && !ward.shiftTypes().isOnCall(shift));
    addKind("all shifts", (shift, weekend) -> !ward.shiftTypes().isOnCall(shift));
  }

  /** By person. The list is empty for anyone whose load may move. */
  public static List<List<LoadLimit>> around(WardIndex ward, long[][] ownBest) {
    EvenLoad load = ward.ward().getEvenLoad();
    if (load == null) {
      return Collections.nCopies(ownBest.length, List.of());
    }
    LoadLimits limits = new LoadLimits(ward, load);
    return IntStream.range(0, ownBest.length)
        .mapToObj(person -> limits.of(ward.staff().get(person), ownBest[person]))
        .toList();
  }

  private void addKind(String name, BiPredicate<String, Boolean> counts) {
    long counted = ward.shiftTypes().counted();
    SlotSelection slots =
        SlotSelection.slots(
            ward.days(),
            ward.shifts(),
            index -> {
              Slot slot = ward.slots().get(index);
              return ward.isOpen(index)
                  && (counted >>> (index % ward.shifts()) & 1) != 0
                  && counts.test(slot.shift(), ward.isWeekend(slot.day()));
            });
    if (!slots.isEmpty()) {
      kinds.add(new Kind(name, counts, slots));
    }
  }

  private List<LoadLimit> of(Person person, long[] ownBest) {
    return Boolean.TRUE.equals(person.getLoadMayMove())
        ? List.of()
        : kinds.stream().map(kind -> limit(person, kind, ownBest)).toList();
  }

  private LoadLimit limit(Person person, Kind kind, long[] ownBest) {
    int count = new ShiftsWorked(kind.slots()).units(ownBest);
    int balance =
        Stream.of(load.getBefore(), load.getKept())
            .flatMap(moved -> select(moved, person, kind))
            .mapToInt(MovedShifts::getCount)
            .sum();
    // The balance must also hold at the end of each later plan.
    Map<LocalDate, Integer> later =
        select(load.getLater(), person, kind)
            .collect(
                groupingBy(MovedShifts::getDay, TreeMap::new, summingInt(MovedShifts::getCount)));
    int lowest = balance;
    int highest = balance;
    int running = balance;
    for (int moved : later.values()) {
      running += moved;
      lowest = Math.min(lowest, running);
      highest = Math.max(highest, running);
    }

    int fewer = Math.max(0, load.getTolerance() + lowest);
    int more = Math.max(0, load.getTolerance() - highest);
    return new LoadLimit(
        kind.name(), kind.slots(), count, balance, Math.max(0, count - fewer), count + more);
  }

  private static Stream<MovedShifts> select(List<MovedShifts> moved, Person person, Kind kind) {
    return moved.stream().filter(it -> it.getPerson().equals(person.getId()) && kind.has(it));
  }
}
