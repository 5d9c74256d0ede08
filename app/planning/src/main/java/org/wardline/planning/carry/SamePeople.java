package org.wardline.planning.carry;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Finds this week's people in another plan, where they may have been in another ward. */
final class SamePeople {
  private record StaffMember(WardWeek ward, Person person) {}

  private final Map<String, List<StaffMember>> byId = new HashMap<>();
  private final Map<String, Set<String>> idsOfWard = new HashMap<>();

  SamePeople(List<Ward> now, SettledWeek other) {
    for (WardWeek ward : other.wards()) {
      for (Person person : ward.ward().getStaff()) {
        byId.computeIfAbsent(person.getId(), unseen -> new ArrayList<>())
            .add(new StaffMember(ward, person));
      }
    }
    now.forEach(
        ward ->
            idsOfWard.put(
                ward.getName(), ward.getStaff().stream().map(Person::getId).collect(toSet())));
  }

  /** Those of the other plan's records that are about this ward's people, and their work in it. */
  <T> List<T> records(Ward ward, Function<WardWeek, List<T>> ofWard, Function<T, String> idOf) {
    return records(ward, person -> memberThen(ward, person).stream(), ofWard, idOf).toList();
  }

  /**
   * The same for what each of a person's wards knows in full, such as their leave. Any one will do.
   */
  <T> List<T> recordsOfAnyWard(
      Ward ward, Function<WardWeek, List<T>> ofWard, Function<T, String> idOf) {
    return records(ward, person -> membersThen(ward, person).limit(1), ofWard, idOf).toList();
  }

  /** The same from every ward in which they worked. What several wards say is given once. */
  <T> List<T> recordsOfAllWards(
      Ward ward, Function<WardWeek, List<T>> ofWard, Function<T, String> idOf) {
    return records(ward, person -> membersThen(ward, person), ofWard, idOf).distinct().toList();
  }

  private static <T> Stream<T> records(
      Ward ward,
      Function<Person, Stream<StaffMember>> then,
      Function<WardWeek, List<T>> ofWard,
      Function<T, String> idOf) {
    Map<String, WardWeek> wards = new TreeMap<>();
    Set<List<String>> wardsAndIds = new HashSet<>();
    for (StaffMember member : ward.getStaff().stream().flatMap(then).toList()) {
      wards.put(member.ward().name(), member.ward());
      wardsAndIds.add(List.of(member.ward().name(), member.person().getId()));
    }
    return wards.values().stream()
        .flatMap(
            it ->
                ofWard.apply(it).stream()
                    .filter(
                        record -> wardsAndIds.contains(List.of(it.name(), idOf.apply(record)))));
  }

  /** Someone who is shared now, or was then, is everyone with their id and name. */
  private Stream<StaffMember> membersThen(Ward ward, Person person) {
    Optional<StaffMember> here = memberThen(ward, person);
    String nameThen = here.map(StaffMember::person).orElse(person).getName();
    Stream<StaffMember> elsewhere =
        byId.getOrDefault(person.getId(), List.of()).stream()
            .filter(it -> it.person().getName().equals(nameThen))
            .filter(
                it -> !person.getOtherWards().isEmpty() || !it.person().getOtherWards().isEmpty());
    return Stream.concat(here.stream(), elsewhere);
  }

  /** The same id in the same ward, or else the one with this id and name who has left another. */
  private Optional<StaffMember> memberThen(Ward ward, Person person) {
    List<StaffMember> sameId = byId.getOrDefault(person.getId(), List.of());
    List<StaffMember> moved =
        sameId.stream()
            .filter(it -> it.person().getName().equals(person.getName()))
            .filter(
                it -> !idsOfWard.getOrDefault(it.ward().name(), Set.of()).contains(person.getId()))
            .toList();
    return sameId.stream()
        .filter(it -> it.ward().name().equals(ward.getName()))
        .findAny()
        .or(() -> moved.size() == 1 ? Optional.of(moved.get(0)) : Optional.empty());
  }
}
