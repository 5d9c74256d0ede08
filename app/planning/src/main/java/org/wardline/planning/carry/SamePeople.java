package org.wardline.planning.carry;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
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

  /** Those of the other plan's records that are about this ward's people. */
  <T> List<T> records(Ward ward, Function<WardWeek, List<T>> ofWard, Function<T, String> idOf) {
    Map<String, WardWeek> wards = new TreeMap<>();
    Map<String, String> wardOfId = new HashMap<>();
    for (Person person : ward.getStaff()) {
      wardThen(ward, person)
          .ifPresent(
              then -> {
                wards.put(then.name(), then);
                wardOfId.put(person.getId(), then.name());
              });
    }
    return wards.values().stream()
        .flatMap(
            then ->
                ofWard.apply(then).stream()
                    .filter(it -> then.name().equals(wardOfId.get(idOf.apply(it)))))
        .toList();
  }

  /** The same id in the same ward, or else the one with this id and name who has left another. */
  private Optional<WardWeek> wardThen(Ward ward, Person person) {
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
        .or(() -> moved.size() == 1 ? Optional.of(moved.get(0)) : Optional.empty())
        .map(StaffMember::ward);
  }
}
