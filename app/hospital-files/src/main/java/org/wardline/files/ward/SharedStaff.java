package org.wardline.files.ward;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Person;
import org.wardline.files.table.Cell;
import org.wardline.files.value.Text;
import org.wardline.files.ward.StaffTable.Member;

/** Finds the people whom several wards list under one id and name, and gives each one contract. */
final class SharedStaff {
  /** Lets one ward take something over from another, about the person with an id. */
  interface Transfer {
    void apply(WardDraft to, WardDraft from, String id);
  }

  private record Identity(String id, String name) {}

  private record Listing(WardFolder ward, Member member) {
    Person person() {
      return ward.draft().person(member.person().getId());
    }

    String place() {
      return member.cell().position().file() + ", row " + member.cell().position().row();
    }
  }

  private final List<List<Listing>> shared = new ArrayList<>();

  SharedStaff(List<WardFolder> wards) {
    Map<Identity, List<Listing>> listed = new LinkedHashMap<>();
    for (WardFolder ward : wards) {
      Set<Identity> here = new HashSet<>();
      for (Member member : ward.staff().members()) {
        Identity identity =
            new Identity(Text.fold(member.person().getId()), Text.fold(member.person().getName()));
        if (here.add(identity)) {
          listed.computeIfAbsent(identity, key -> new ArrayList<>()).add(new Listing(ward, member));
        }
      }
    }
    Set<WardFolder> told = new HashSet<>();
    for (List<Listing> listings : listed.values()) {
      Listing first = listings.get(0);
      List<Listing> later = listings.subList(1, listings.size());
      if (isNamedAfterId(first.person())) {
        later.stream()
            .filter(it -> told.add(it.ward()))
            .forEach(
                it ->
                    it.member()
                        .cell()
                        .notice(
                            twice(first, it)
                                + " Names that only repeat an id are taken as two people."));
      } else if (!later.isEmpty()
          && later.stream().map(it -> agree(first, it)).reduce(true, Boolean::logicalAnd)) {
        join(listings);
      }
    }
  }

  void forEachPair(Transfer transfer) {
    for (List<Listing> listings : shared) {
      for (Listing to : listings) {
        listings.stream()
            .filter(from -> !from.equals(to))
            .forEach(
                from ->
                    transfer.apply(to.ward().draft(), from.ward().draft(), to.person().getId()));
      }
    }
  }

  private static String twice(Listing first, Listing later) {
    return "%s has the same id and name in %s."
        .formatted(Text.quote(later.person().getName()), first.place());
  }

  /** Whether two rows can be one person's. If not, that is an error. */
  private static boolean agree(Listing first, Listing later) {
    Person one = first.person();
    Person other = later.person();
    Map<String, Function<Person, Object>> columns = new LinkedHashMap<>();
    columns.put("the spelling of the id", Person::getId);
    columns.put(StaffTable.TOWN.name(), Person::getTown);
    columns.put(ContractColumns.FIRST_DAY.name(), Person::getFirstDay);
    columns.put(ContractColumns.LAST_DAY.name(), Person::getLastDay);
    columns.put(ContractColumns.TARGET.name(), Person::getTargetMinutes);
    columns.put(ContractColumns.BALANCE.name(), Person::getOpeningBalance);
    columns.put(StaffTable.EVEN_LOAD.name(), Person::getLoadMayMove);
    columns.values().removeIf(column -> Objects.equals(column.apply(one), column.apply(other)));
    Cell cell = later.member().cell();
    if (one.getName().codePoints().noneMatch(Character::isLetter)) {
      cell.error(
          twice(first, later)
              + " That name does not tell whether it is one person. Write the real names.");
      return false;
    }
    if (!columns.isEmpty()) {
      cell.error(
          twice(first, later)
              + " That makes them one person, but the rows differ in %s. Make that the same. If they are two people, write their names differently."
                  .formatted(String.join(", ", columns.keySet())));
    }
    if (columns.isEmpty() && !Objects.equals(one.getContact(), other.getContact())) {
      cell.notice(
          "The pickup point, address or phone is not as in %s. Each ward's rides use that ward's row."
              .formatted(first.place()));
    }
    return columns.isEmpty();
  }

  private void join(List<Listing> listings) {
    Listing first = listings.get(0);
    String name = first.person().getName();
    List<String> wards = listings.stream().map(it -> it.ward().name()).toList();
    Optional<Integer> least = stated(listings, Person::getMinShifts).max(Integer::compare);
    Optional<Integer> most = stated(listings, Person::getMaxShifts).min(Integer::compare);
    // What a row gives, or what follows from its target, goes before the wards' usual shifts.
    Optional<Integer> leave =
        listings.stream()
            .map(it -> it.member().person().getLeaveMinutes())
            .filter(Objects::nonNull)
            .max(Integer::compare)
            .or(() -> stated(listings, Person::getLeaveMinutes).max(Integer::compare));
    Cell cell = first.member().cell();
    if (least.isPresent() && most.isPresent() && least.get() > most.get()) {
      cell.error(
          "%s has min_shifts %s and max_shifts %s in the wards %s. Both count the shifts in all wards together, so lower one or raise the other."
              .formatted(Text.quote(name), least.get(), most.get(), String.join(", ", wards)));
    }
    cell.notice(
        "%s is one person, who works in the wards %s."
            .formatted(Text.quote(name), String.join(", ", wards)));
    for (Listing listing : listings) {
      listing
          .ward()
          .draft()
          .update(
              Person.newBuilder(listing.person())
                  .setName(name)
                  .setMinShifts(least.orElse(null))
                  .setMaxShifts(most.orElse(null))
                  .setLeaveMinutes(leave.orElse(null))
                  .setOtherWards(
                      wards.stream().filter(ward -> !ward.equals(listing.ward().name())).toList())
                  .build());
    }
    shared.add(listings);
  }

  private static Stream<Integer> stated(List<Listing> listings, Function<Person, Integer> column) {
    return listings.stream().map(Listing::person).map(column).filter(Objects::nonNull);
  }

  /**
   * True of "n1" and "Nurse n1", and of "Nurse 1" with the id n01: they say nothing of who it is.
   */
  private static boolean isNamedAfterId(Person person) {
    String id = Text.fold(person.getId());
    String name = Text.fold(person.getName());
    String number = id.replaceAll("\\D", "").replaceFirst("^0+(?=.)", "");
    return name.equals(id)
        || (name.endsWith(" " + id) && (!number.isEmpty() || id.length() <= 2))
        || (!number.isEmpty() && name.matches("\\D*0*" + number));
  }
}
