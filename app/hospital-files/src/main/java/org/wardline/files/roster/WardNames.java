package org.wardline.files.roster;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Demand;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Row;
import org.wardline.files.value.Text;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** The people, shifts and tasks that an edited roster of one ward may name. */
final class WardNames {
  static final Column ID = Column.required("id", "Write the person's id.");
  static final Column NAME = Column.optional("name", "");

  private final WardWeek settled;
  private final Map<String, Person> staff = new LinkedHashMap<>();
  private final Map<String, List<String>> idsByName = new HashMap<>();
  private final SavedNames ids;
  private final Map<String, Shift> shiftsByLabel;
  private final Week week;
  private final SavedNames shifts;
  private final SavedNames tasks;

  WardNames(SettledWeek week, WardWeek settled) {
    this.settled = settled;
    for (Person person : settled.ward().getStaff()) {
      staff.put(person.getId(), person);
      idsByName
          .computeIfAbsent(plain(Words.name(person)), name -> new ArrayList<>())
          .add(person.getId());
    }
    ids =
        new SavedNames(
            "an id in ward " + settled.name(),
            "Use the id of one of its staff.",
            staff.keySet().stream());
    this.week = week.week();
    shiftsByLabel = settled.shifts(week.hospital()).byLabel();
    shifts =
        new SavedNames(
            "a shift of the hospital", "Use one of its shifts.", shiftsByLabel.keySet().stream());
    tasks =
        new SavedNames(
            "a task in ward " + settled.name(),
            "Use one of its tasks.",
            Stream.concat(
                settled.ward().getDemand().stream().map(Demand::getTask),
                staff.values().stream().flatMap(person -> person.getTasks().stream())));
  }

  WardWeek settled() {
    return settled;
  }

  /** Their labels. */
  SavedNames shifts() {
    return shifts;
  }

  /** The slot that a label means in this ward. */
  Slot slot(LocalDate day, String label) {
    return week.slot(day, requireNonNull(shiftsByLabel.get(label)).getName());
  }

  String label(String shift) {
    return week.label(shift);
  }

  SavedNames tasks() {
    return tasks;
  }

  boolean isSomeonesName(String text) {
    return !idsNamed(text).isEmpty();
  }

  /** Whom a row is about. A name stands in for a missing id, and must not contradict one. */
  Optional<Person> person(Row row) {
    Cell name = row.get(NAME);
    List<String> named = idsNamed(name.text());
    if (row.get(ID).isEmpty() && named.size() == 1) {
      return Optional.ofNullable(staff.get(named.get(0)));
    }
    Optional<Person> person = row.get(ID).required(text -> id(text, named)).map(staff::get);
    if (person.isEmpty() || name.isEmpty() || named.contains(person.get().getId())) {
      return person;
    }
    String owner =
        "The id %s belongs to %s".formatted(person.get().getId(), Words.name(person.get()));
    if (named.isEmpty()) {
      name.notice("%s, so the name %s is not read.".formatted(owner, Text.quote(name.text())));
    } else {
      name.error(
          "%s, but %s has the id %s. Make the name and the id agree."
              .formatted(owner, Text.quote(name.text()), String.join(" or ", named)));
    }
    return person;
  }

  private String id(String text, List<String> named) {
    List<String> candidates = ids.candidates(text);
    return candidates.stream()
        .filter(named::contains)
        .findFirst()
        .orElseGet(() -> ids.only(text, candidates));
  }

  private List<String> idsNamed(String text) {
    return idsByName.getOrDefault(plain(text), List.of());
  }

  private static String plain(String name) {
    return Text.fold(SavedNames.withoutApostrophe(name));
  }
}
