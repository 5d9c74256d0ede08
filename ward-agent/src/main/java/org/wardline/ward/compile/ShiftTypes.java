package org.wardline.ward.compile;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.rules.TwoPartDuties;

/** The calendar's shifts as bits, and which of them a rule sees. */
final class ShiftTypes {
  private final List<Shift> shifts;
  private final List<Integer> paidMinutes;
  private final TwoPartDuties twoPartDuties;

  ShiftTypes(List<Shift> shifts) {
    this.shifts = shifts;
    paidMinutes = shifts.stream().map(Week::paidMinutes).toList();
    twoPartDuties =
        new TwoPartDuties(
            shifts.stream()
                .filter(it -> it.getSecondPartOf() != null)
                .map(this::withFirstPart)
                .toList());
  }

  private long withFirstPart(Shift second) {
    return bits(it -> it.equals(second) || it.getName().equals(second.getSecondPartOf()));
  }

  long all() {
    return bits(shift -> true);
  }

  /** An empty list names all but on-call, and the name of a first part names the second too. */
  long named(List<String> names) {
    return bits(
        shift ->
            names.isEmpty()
                ? !Boolean.TRUE.equals(shift.getOnCall())
                : names.contains(shift.getName())
                    || (shift.getSecondPartOf() != null
                        && names.contains(shift.getSecondPartOf())));
  }

  boolean isOnCall(String name) {
    return shifts.stream()
        .anyMatch(it -> it.getName().equals(name) && Boolean.TRUE.equals(it.getOnCall()));
  }

  /** Those that add one to a count of shifts. */
  long counted() {
    return bits(shift -> shift.getSecondPartOf() == null);
  }

  /** One figure for each type of shift. */
  List<Integer> paidMinutes() {
    return paidMinutes;
  }

  TwoPartDuties twoPartDuties() {
    return twoPartDuties;
  }

  private long bits(Predicate<Shift> chosen) {
    return IntStream.range(0, shifts.size())
        .filter(bit -> chosen.test(shifts.get(bit)))
        .mapToLong(bit -> 1L << bit)
        .sum();
  }
}
