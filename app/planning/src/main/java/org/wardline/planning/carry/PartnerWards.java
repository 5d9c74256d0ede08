package org.wardline.planning.carry;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.shared.SharedPeople;

/** What the batch must see to when a person works in several wards. */
public final class PartnerWards {
  private PartnerWards() {}

  /**
   * The input, in which all of a person's wards know of one another and have the same past. That is
   * not so by itself once a ward has kept its former staff, or taken on someone from another.
   */
  public static WeekInput linked(WeekInput input) {
    Set<List<String>> shared =
        input.wards().stream()
            .flatMap(ward -> SharedPeople.of(ward).stream())
            .map(PartnerWards::idAndName)
            .collect(toSet());
    if (shared.isEmpty()) {
      return input;
    }
    WeekInput linked =
        input.withEachWard(
            ward ->
                Ward.newBuilder(ward)
                    .setStaff(
                        ward.getStaff().stream()
                            .map(
                                it ->
                                    shared.contains(idAndName(it))
                                        ? withOtherWards(it, ward, input)
                                        : it)
                            .toList())
                    .build());
    return linked.withEachWard(ward -> withWholePast(ward, linked));
  }

  private static Person withOtherWards(Person person, Ward home, WeekInput input) {
    return Person.newBuilder(person)
        .setOtherWards(
            input.wards().stream()
                .filter(
                    ward ->
                        ward.getStaff().stream()
                            .map(PartnerWards::idAndName)
                            .anyMatch(idAndName(person)::equals))
                .map(Ward::getName)
                .filter(name -> !name.equals(home.getName()))
                .toList())
        .build();
  }

  private static Ward withWholePast(Ward ward, WeekInput input) {
    return Ward.newBuilder(ward)
        .setHistory(pooled(ward, input, Ward::getHistory, PastShift::getPerson))
        .setPastLeave(pooled(ward, input, Ward::getPastLeave, Leave::getPerson))
        .setHoursCarried(pooled(ward, input, Ward::getHoursCarried, HoursCarried::getPerson))
        .build();
  }

  private static <T> List<T> pooled(
      Ward ward, WeekInput input, Function<Ward, List<T>> records, Function<T, String> idOf) {
    return Stream.concat(
            records.apply(ward).stream(), ofPartners(ward, input, records, idOf).stream())
        .distinct()
        .toList();
  }

  /**
   * Each ward of a repair, with rules that count what its people are to work in their other wards.
   */
  public static WeekInput aroundOneAnother(WeekInput repair) {
    Week week = new Week(repair.hospital().getCalendar());
    return repair.withEachWard(
        ward ->
            SharedPeople.around(
                ward,
                ofPartners(
                    ward,
                    repair,
                    it -> SharedPeople.editedShifts(repair.hospital(), it),
                    PastShift::getPerson),
                week));
  }

  /** Those of the other wards' records that are about this ward's people. */
  private static <T> List<T> ofPartners(
      Ward ward, WeekInput input, Function<Ward, List<T>> records, Function<T, String> idOf) {
    List<T> found = new ArrayList<>();
    for (Ward other : input.wards()) {
      Set<String> ids = SharedPeople.sharedWith(ward, other.getName());
      if (!ids.isEmpty()) {
        records.apply(other).stream()
            .filter(it -> ids.contains(idOf.apply(it)))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** Whether the ward has the person who goes by this id in the named ward. */
  public static boolean has(Ward ward, String namedWard, String id) {
    return ward.getName().equals(namedWard)
        || SharedPeople.sharedWith(ward, namedWard).contains(id);
  }

  private static List<String> idAndName(Person person) {
    return List.of(person.getId(), person.getName());
  }
}
