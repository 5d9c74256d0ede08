package org.wardline.planning.week;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.events.Ward;

/** The shifts that negotiation has moved to and from the people whose load is kept even. */
public final class MovedLoad {
  private MovedLoad() {}

  /** What a plan adds to the balances of a ward's people, day by day. */
  public static List<MovedShifts> in(SettledWeek plan, WardWeek ward) {
    EvenLoad load = ward.ward().getEvenLoad();
    if (load == null) {
      return List.of();
    }
    Set<String> held =
        ward.ward().getStaff().stream()
            .filter(it -> !Boolean.TRUE.equals(it.getLoadMayMove()))
            .map(Person::getId)
            .collect(toSet());
    Stream<MovedShifts> negotiated =
        Stream.concat(counted(plan, ward.duties(), 1), counted(plan, ward.ownBestDuties(), -1))
            .filter(it -> held.contains(it.getPerson()));
    return summed(Stream.concat(load.getKept().stream(), negotiated));
  }

  /** What the plans before the ward's own had moved. */
  public static List<MovedShifts> before(Ward ward) {
    EvenLoad load = ward.getEvenLoad();
    return load == null ? List.of() : load.getBefore();
  }

  /** The ward, with a change to its even load if it has one. */
  public static Ward changed(Ward ward, UnaryOperator<EvenLoad.Builder> change) {
    EvenLoad load = ward.getEvenLoad();
    return load == null
        ? ward
        : Ward.newBuilder(ward)
            .setEvenLoad(change.apply(EvenLoad.newBuilder(load)).build())
            .build();
  }

  /** Adds up the entries that differ only in their count, sorts them, and drops those of zero. */
  public static List<MovedShifts> summed(Stream<MovedShifts> moved) {
    Map<MovedShifts, Integer> sums =
        moved.collect(
            groupingBy(it -> withCount(it, 0), TreeMap::new, summingInt(MovedShifts::getCount)));
    return sums.entrySet().stream()
        .filter(sum -> sum.getValue() != 0)
        .map(sum -> withCount(sum.getKey(), sum.getValue()))
        .toList();
  }

  public static MovedShifts withCount(MovedShifts moved, int count) {
    return MovedShifts.newBuilder(moved).setCount(count).build();
  }

  public static MovedShifts dated(MovedShifts moved, @Nullable LocalDate day) {
    return MovedShifts.newBuilder(moved).setDay(day).build();
  }

  private static Stream<MovedShifts> counted(SettledWeek plan, List<Duty> duties, int count) {
    Set<String> secondParts =
        plan.hospital().getCalendar().getShifts().stream()
            .filter(it -> it.getSecondPartOf() != null)
            .map(Shift::getName)
            .collect(toSet());
    return duties.stream()
        .filter(duty -> !secondParts.contains(duty.getShift()))
        .map(
            duty ->
                MovedShifts.newBuilder()
                    .setPerson(duty.getPerson())
                    .setDay(duty.getDay())
                    .setShift(duty.getShift())
                    .setWeekend(plan.week().isWeekend(duty.getDay()))
                    .setCount(count)
                    .build());
  }
}
