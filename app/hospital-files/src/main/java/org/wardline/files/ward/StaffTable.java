package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Person;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.TownsTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/** The people of one ward. */
public final class StaffTable {
  private static final Column ID =
      Column.required(
          "id", "The person's id, unique in the ward.", "staff id", "employee id", "nurse id");
  public static final Column NAME =
      Column.optional("name", "The name to show on rosters.", "full name");
  public static final Column TOWN =
      Column.required("town", "A town of the towns table. Empty means no transport is needed.");
  static final Column TASKS =
      Column.required("tasks", "What the person can do, such as charge|general.", "task");
  private static final Column GROUPS =
      Column.optional("groups", "Groups that rules can name, such as student.", "group");
  private static final Column MIN_SHIFTS =
      Column.optional("min_shifts", "The fewest shifts a week.", "minimum shifts", "min");
  private static final Column MAX_SHIFTS =
      Column.optional("max_shifts", "The most shifts a week.", "maximum shifts", "max");
  public static final Column EVEN_LOAD =
      Column.optional(
          "even_load",
          "no lets transport change this person's load, as for someone who wants nights. Empty means yes.");
  public static final Layout LAYOUT =
      new Layout(
          "staff",
          ID,
          NAME,
          TOWN,
          TASKS,
          GROUPS,
          MIN_SHIFTS,
          MAX_SHIFTS,
          ContractColumns.FIRST_DAY,
          ContractColumns.LAST_DAY,
          ContractColumns.TARGET,
          ContractColumns.BALANCE,
          ContractColumns.LEAVE,
          EVEN_LOAD,
          ContactColumns.PICKUP_POINT,
          ContactColumns.ADDRESS,
          ContactColumns.PHONE);

  private static final int MOST_SHIFTS = 1_000;

  /** A person, and the cell with their id. */
  public record Member(Person person, Cell cell) {}

  private final Names ids =
      new Names("an id in the ward's staff table", "Use one, add it there, or delete this row.");
  private final Names groups = new Names("a group", "");
  private final Names groupsAndIds =
      new Names("a group or an id in the ward's staff table", "Use one, or remove the row.");
  private final Map<String, Member> byId = new HashMap<>();
  private final Map<String, Member> byFoldedId = new HashMap<>();
  private final Map<String, List<String>> idsByName = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  StaffTable(Optional<Table> table, HospitalTables hospital, Tasks tasks) {
    table.ifPresent(
        it -> {
          groups.preferCommonest(it.items(GROUPS));
          ContractColumns contracts = new ContractColumns(it, hospital.settings());
          it.rows(Limits.STAFF_OF_WARD)
              .forEach(row -> add(row, hospital.towns(), tasks, contracts));
        });
    if (table.filter(it -> it.rows().size() <= Limits.STAFF_OF_WARD).isEmpty()) {
      ids.acceptAnything();
      groupsAndIds.acceptAnything();
    }
    ids.all().forEach(groupsAndIds::define);
    groups.all().forEach(groupsAndIds::define);
  }

  /** The table. A hospital without towns has no use for their column. */
  static Optional<Table> in(Folder folder, HospitalTables hospital) {
    return folder.required(
        hospital.towns().names().all().isEmpty() ? LAYOUT.withOptional(TOWN) : LAYOUT);
  }

  private void add(Row row, TownsTable towns, Tasks tasks, ContractColumns contracts) {
    String id = row.get(ID).required(Text::name).orElse("");
    Optional<Integer> least = row.get(MIN_SHIFTS).optional(row.whole(0, MOST_SHIFTS));
    Optional<Integer> most = row.get(MAX_SHIFTS).optional(row.whole(0, MOST_SHIFTS));
    if (least.isPresent() && most.isPresent() && least.get() > most.get()) {
      row.get(MIN_SHIFTS)
          .error(
              "%s is more than max_shifts, which is %s. Lower one or raise the other."
                  .formatted(least.get(), most.get()));
    }
    Optional<String> town = row.get(TOWN).optional(towns.names()::parse);
    Person.Builder columns =
        Person.newBuilder()
            .setId(id)
            .setName(row.get(NAME).optional(Text::name).orElse(id))
            .setTown(town.orElse(null))
            .setContact(town.flatMap(it -> ContactColumns.read(row, it, towns)).orElse(null))
            .setTasks(tasks.offer(row.get(TASKS)))
            .setGroups(groups(row.get(GROUPS)))
            .setMinShifts(least.orElse(null))
            .setMaxShifts(most.orElse(null))
            .setLoadMayMove(
                row.get(EVEN_LOAD).optional(Keywords.YES_OR_NO::parse).orElse(true) ? null : true);
    Person person = contracts.setOn(columns, row).build();
    if (row.get(TASKS).isEmpty()) {
      row.get(TASKS).notice("Someone without a task is given no shifts.");
    }
    if (person.getName().contains("??")) {
      row.get(NAME)
          .notice("Letters were lost when this was saved. Save it as CSV UTF-8 or as .xlsx.");
    }
    if (!id.isEmpty()) {
      enrol(new Member(person, row.get(ID)));
    }
  }

  private List<String> groups(Cell cell) {
    return cell.items().stream()
        .flatMap(item -> item.optional(groups::intern).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private void enrol(Member member) {
    Person person = member.person();
    Member twin = byId.putIfAbsent(person.getId(), member);
    Member alike = byFoldedId.putIfAbsent(Text.fold(person.getId()), member);
    if (twin == null && alike != null && alike.person().getName().equals(person.getName())) {
      twin = alike;
    }
    if (twin == null) {
      ids.define(person.getId());
      members.add(member);
      idsByName
          .computeIfAbsent(Text.fold(person.getName()), name -> new ArrayList<>())
          .add(person.getId());
    } else {
      member
          .cell()
          .error(
              "%s is also the id in row %s. Give each person one row and an id of their own."
                  .formatted(Text.quote(person.getId()), twin.cell().position().row()));
    }
  }

  /** In the order of their rows. */
  public List<Member> members() {
    return members;
  }

  /** What the who column of a rule can name. */
  public Names groupsAndIds() {
    return groupsAndIds;
  }

  Optional<Person> withId(String id) {
    return Optional.ofNullable(byId.get(id)).map(Member::person);
  }

  /** Whether a day lies before the first day, or after the last, of someone on the staff. */
  boolean isOutsideEmployment(String idOrName, LocalDate day) {
    return find(idOrName)
        .flatMap(this::withId)
        .filter(
            it ->
                (it.getFirstDay() != null && day.isBefore(it.getFirstDay()))
                    || (it.getLastDay() != null && day.isAfter(it.getLastDay())))
        .isPresent();
  }

  Names ids() {
    return ids;
  }

  /** The id of the person with this id, or else of the only one with this name. */
  Optional<String> find(String idOrName) {
    List<String> named = idsByName.getOrDefault(Text.fold(idOrName), List.of());
    return ids.find(idOrName).or(() -> named.stream().filter(id -> named.size() == 1).findFirst());
  }

  /** As {@link #find}, but someone unknown is unreadable. */
  String parse(String idOrName) {
    return find(idOrName)
        .orElseGet(
            () -> {
              if (idsByName.containsKey(Text.fold(idOrName))) {
                throw new UnreadableException(
                    idOrName, "is the name of several people. Write the id.");
              }
              String hint = Spelling.hint(idOrName, names());
              if (!hint.isEmpty() && Spelling.hint(idOrName, ids.all()).isEmpty()) {
                throw new UnreadableException(
                    idOrName, "is not a name in the ward's staff table." + hint);
              }
              return ids.parse(idOrName);
            });
  }

  /** Whether text that {@link #find} does not know was surely meant as someone on the staff. */
  boolean isMistyped(String idOrName) {
    return idsByName.containsKey(Text.fold(idOrName))
        || Spelling.slipFor(idOrName, ids.all())
            .or(() -> Spelling.slipFor(idOrName, names()))
            .isPresent();
  }

  /** As {@link #isMistyped}, but less sure. */
  boolean resembles(String idOrName) {
    return isMistyped(idOrName)
        || !Spelling.hint(idOrName, ids.all()).isEmpty()
        || !Spelling.hint(idOrName, names()).isEmpty();
  }

  private List<String> names() {
    return members.stream().map(member -> member.person().getName()).toList();
  }

  /** The people, with {@code leaveMinutes} for those whose row does not settle a day of leave. */
  List<Person> people(Optional<Integer> leaveMinutes) {
    return people().stream()
        .map(
            it ->
                it.getLeaveMinutes() != null
                    ? it
                    : Person.newBuilder(it).setLeaveMinutes(leaveMinutes.orElse(null)).build())
        .toList();
  }

  List<Person> people() {
    return members.stream()
        .map(Member::person)
        .sorted(Comparator.comparing(Person::getId, Text.ID_ORDER))
        .toList();
  }
}
