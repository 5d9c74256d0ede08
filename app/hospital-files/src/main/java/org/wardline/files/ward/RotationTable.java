package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Rule;
import org.wardline.events.Shift;
import org.wardline.files.grid.DayMark;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/**
 * Repeating patterns of shifts and free days. Each shift becomes a pin, and the free days a rule.
 */
public final class RotationTable {
  private static final Column WHO =
      Column.required("who", "Groups or ids.", "id", "group", "id or group", "name");
  private static final Column START =
      Column.required(
          "start",
          "The date of the pattern's first day.",
          "start date",
          "first day",
          "date",
          "from");
  private static final Column PATTERN =
      Column.required(
          "pattern", "For each day a shift, off or any, such as Morning|Night|off|off.");
  private static final Column OFFSET =
      Column.optional("offset", "How many days each further person is behind the one before.");
  private static final Column WEIGHT =
      Column.optional("weight", "The points lost for each day that differs. Empty makes it hard.");
  public static final Layout LAYOUT = new Layout("rotation", WHO, START, PATTERN, OFFSET, WEIGHT);

  private static final int LONGEST = 371;

  /** One day of a pattern. With no shifts and not off, it leaves the day open. */
  private record Step(List<String> shifts, boolean off) {}

  private record Turn(
      List<Step> steps, LocalDate start, int behind, Optional<Integer> weight, Row row) {
    Step on(LocalDate day) {
      return steps.get(Math.floorMod(day.toEpochDay() - start.toEpochDay() - behind, steps.size()));
    }
  }

  private final DayTables tables;
  private final DemandTable demand;
  private final Set<PersonDay> pinned;
  private final SetAside setAside = new SetAside("shift");
  private final List<Pin> pins = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  /** By person, then by start, since a later pattern takes over from an earlier one. */
  private final Map<String, NavigableMap<LocalDate, Turn>> turns = new TreeMap<>(Text.ID_ORDER);

  /** On a day for which someone has one of the {@code typed} pins, that goes first. */
  RotationTable(Optional<Table> table, DayTables tables, DemandTable demand, List<Pin> typed) {
    this.tables = tables;
    this.demand = demand;
    this.pinned =
        typed.stream()
            .map(pin -> new PersonDay(pin.getPerson(), pin.getDay()))
            .collect(Collectors.toSet());
    table.ifPresent(this::read);
  }

  private void read(Table table) {
    List<Row> rows = table.rows(Limits.RULES);
    Dates dates =
        tables
            .hospital()
            .settings()
            .datesOfAnyTime(rows.stream().map(row -> row.get(START).text()).toList());
    rows.forEach(row -> add(row, dates));
    turns.forEach(this::unroll);
    setAside.report(table.position(), tables.diagnostics());
  }

  private void add(Row row, Dates dates) {
    List<String> people = people(row.get(WHO).filled());
    Optional<LocalDate> start = row.get(START).required(dates::parseSurely);
    List<Step> steps = steps(row.get(PATTERN).filled());
    int offset = row.get(OFFSET).optional(row.whole(-LONGEST, LONGEST)).orElse(0);
    Optional<Integer> weight = RulesTable.weight(row, WEIGHT);
    for (int i = 0; i < people.size() && row.isSound(); i++) {
      Turn turn = new Turn(steps, start.orElseThrow(), i * offset, weight, row);
      Turn other =
          turns
              .computeIfAbsent(people.get(i), id -> new TreeMap<>())
              .putIfAbsent(turn.start(), turn);
      if (other != null) {
        row.get(WHO)
            .error(
                "Row %s starts a pattern for %s on the same date. Keep one."
                    .formatted(other.row().position().row(), people.get(i)));
      }
    }
  }

  /** In the cell's order. A group's people are in the order of their ids. */
  private List<String> people(Cell cell) {
    StaffTable staff = tables.staff();
    Set<String> people = new LinkedHashSet<>();
    for (Cell item :
        cell.items(
            whole -> staff.find(whole).or(() -> staff.groupsAndIds().find(whole)).isPresent())) {
      item.optional(
              text ->
                  staff
                      .groupsAndIds()
                      .find(text)
                      .or(() -> staff.find(text))
                      .orElseGet(() -> staff.groupsAndIds().parse(text)))
          .ifPresent(
              name ->
                  staff.people().stream()
                      .filter(it -> it.getId().equals(name) || it.getGroups().contains(name))
                      .forEach(it -> people.add(it.getId())));
    }
    return List.copyOf(people);
  }

  private List<Step> steps(Cell cell) {
    String text = cell.text();
    String separator =
        Stream.of("|", ",", ";")
            .filter(text::contains)
            .findFirst()
            .orElse(tables.hospital().shifts().names().has(text) ? "|" : " ");
    List<String> days =
        Stream.of(text.split(Pattern.quote(separator), -1)).map(String::strip).toList();
    if (days.size() > LONGEST) {
      cell.error("A pattern may have at most " + LONGEST + " days. Shorten it.");
    } else if (!cell.isEmpty() && days.contains("")) {
      cell.error("A day of this pattern is empty. Write a shift, off or any for each day.");
    }
    return cell.hasError() ? List.of() : days.stream().map(day -> step(cell.holding(day))).toList();
  }

  private Step step(Cell day) {
    if (day.text().equalsIgnoreCase("any")) {
      return new Step(List.of(), false);
    }
    List<DayMark> marks = tables.codes().read(day);
    boolean off =
        marks.equals(List.of(new DayMark(StaffWishes.WHOLE_DAY, Preference.REFUSE, false)));
    // A dash is a free day to some wards, and an open one to others.
    if (!off
        && !day.hasError()
        && (marks.isEmpty() || !marks.stream().allMatch(DayMark::isShift))) {
      day.error(
          Text.quote(day.text())
              + " has no clear meaning in a pattern. Write a shift, off or any.");
    }
    return new Step(
        marks.stream().filter(DayMark::isShift).map(DayMark::shift).distinct().toList(), off);
  }

  private void unroll(String id, NavigableMap<LocalDate, Turn> byStart) {
    Map<Optional<Integer>, List<LocalDate>> daysOff = new LinkedHashMap<>();
    for (LocalDate date : tables.horizon().planned().days()) {
      PersonDay day = new PersonDay(id, date);
      Map.Entry<LocalDate, Turn> current = byStart.floorEntry(date);
      if (current == null || pinned.contains(day) || tables.staff().isOutsideEmployment(id, date)) {
        continue;
      }
      Turn turn = current.getValue();
      if (turn.on(date).off()) {
        daysOff.computeIfAbsent(turn.weight(), weight -> new ArrayList<>()).add(date);
      }
      turn.on(date).shifts().forEach(shift -> pin(day, shift, turn));
    }
    daysOff.forEach((weight, dates) -> rules.add(noShifts(id, dates, weight)));
  }

  private void pin(PersonDay day, String shift, Turn turn) {
    if (tables.wishes().isOnLeave(day, shift)) {
      return;
    }
    Optional<String> objection = objection(day, shift);
    if (objection.isEmpty()) {
      pins.add(new Pin(day.person(), day.date(), shift, null, turn.weight().orElse(null)));
    } else if (tables.horizon().period().contains(day.date())) {
      setAside.add(objection.get(), day.person(), shift, day.date());
    }
  }

  private Optional<String> objection(PersonDay day, String shift) {
    if (tables.wishes().refuses(day, shift)) {
      return Optional.of("that a request refuses");
    }
    if (tables.runsIntoLeave(day, shift)) {
      return Optional.of("that would end on a day of leave");
    }
    List<String> tasks = tables.staff().withId(day.person()).orElseThrow().getTasks();
    return demand.hasPlace(day.date(), shift, tasks)
        ? Optional.empty()
        : Optional.of("for which the demand has no place");
  }

  /** A rule sees on-call only if it names it. */
  private Rule noShifts(String id, List<LocalDate> dates, Optional<Integer> weight) {
    List<Shift> shifts = tables.hospital().shifts().all();
    boolean onCall = shifts.stream().anyMatch(shift -> shift.getOnCall() != null);
    return Rule.newBuilder()
        .setKind("max_shifts")
        .setWho(List.of(id))
        .setShifts(onCall ? shifts.stream().map(Shift::getName).toList() : List.of())
        .setWeekdays(List.of())
        .setDates(dates)
        .setValue(0)
        .setWeight(weight.orElse(null))
        .build();
  }

  List<Pin> pins() {
    return pins;
  }

  List<Rule> rules() {
    return rules;
  }
}
