package org.wardline.files.hospital;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.DrivingDays;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.negotiation.week.Week;

/** The types of shift that the hospital or one ward knows, under the names that people type. */
public final class ShiftsTable {
  public static final Column SHIFT = Column.required("shift", "The shift's name, such as Night.");
  private static final Column START =
      Column.required("start", "When it starts, such as 23:00.", "start time", "from");
  private static final Column END =
      Column.required(
          "end", "When it ends, that day or the next, such as 07:00.", "end time", "to");
  public static final Column TRANSPORT =
      Column.required("transport", "When staff are driven: always, weekends or never.");
  private static final Column PAID_MINUTES =
      Column.optional("paid_minutes", "What counts towards hours. Empty means the shift's length.");

  public static final Column PICKUP =
      Column.optional(
          "pickup",
          "The days with rides to it, if not as transport says, such as Sat|Sun|holidays.",
          "pickups");
  public static final Column RETURN =
      Column.optional(
          "return", "The days with rides home, by the day on which they are driven.", "returns");
  public static final Column ON_CALL =
      Column.optional("on_call", "yes if it is time on call, which counts as no shift.");
  private static final Column SECOND_PART_OF =
      Column.optional(
          "second_part_of", "For a duty in two parts: the shift that is its first part.");
  public static final Layout LAYOUT =
      new Layout(
          "shifts",
          SHIFT,
          START,
          END,
          TRANSPORT,
          PAID_MINUTES,
          PICKUP,
          RETURN,
          ON_CALL,
          SECOND_PART_OF);

  private static final int MINUTES_A_DAY = 24 * 60;
  public static final Keywords<Service> SERVICES =
      new Keywords<Service>("a kind of transport")
          .with(Service.ALWAYS, "always", "yes")
          .with(Service.WEEKENDS, "weekends", "weekend")
          .with(Service.NEVER, "never", "no");

  private final Settings settings;
  private final Names names = new Names("a shift in the shifts table", "Use one, or add it there.");
  private final Map<String, Shift> shifts = new LinkedHashMap<>();

  /** The hospital's shifts. */
  ShiftsTable(Folder folder, Settings settings) {
    this.settings = settings;
    Optional<Table> table = folder.required(LAYOUT);
    table.ifPresent(it -> read(it, text -> Optional.empty()));
    if (table.isPresent() && table.get().rows().isEmpty()) {
      folder
          .diagnostics()
          .error(table.get().position(), "There are no shifts. Add a row for each.");
    }
    if (shifts.isEmpty()) {
      names.acceptAnything();
    }
  }

  private ShiftsTable(ShiftsTable hospital, Table own) {
    settings = hospital.settings;
    shifts.putAll(hospital.shifts);
    shifts.keySet().forEach(names::define);
    if (!hospital.names.isComplete()) {
      names.acceptAnything();
    }
    read(own, text -> hospital.names.find(text).map(hospital::get));
  }

  /** These shifts, with what a ward's own table changes and adds. */
  ShiftsTable forWard(Folder ward) {
    return ward.recognised(LAYOUT.withOptional(TRANSPORT))
        .map(own -> new ShiftsTable(this, own))
        .orElse(this);
  }

  private void read(Table table, Function<String, Optional<Shift>> ofHospital) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Row row : table.rows(Limits.SHIFTS)) {
      Shift shift = shift(row, ofHospital.apply(row.get(SHIFT).text()));
      if (shift.getName().isEmpty()) {
        continue;
      }
      if (rows.putIfAbsent(shift.getName(), row) == null) {
        names.define(shift.getName());
        shifts.put(shift.getName(), shift);
      } else {
        row.get(SHIFT).error(Text.quote(shift.getName()) + " is listed twice. Keep one row.");
      }
    }
    rows.forEach(
        (name, row) ->
            row.get(SECOND_PART_OF)
                .optional(names::parse)
                .filter(shifts::containsKey)
                .ifPresent(
                    first ->
                        shifts.put(
                            name, Shift.newBuilder(get(name)).setSecondPartOf(first).build())));
    rows.forEach(
        (name, row) ->
            otherPart(get(name))
                .filter(other -> row.isSound())
                .ifPresent(
                    other -> checkParts(get(name), other, row, rows.containsKey(other.getName()))));
  }

  /** Where a ward's row leaves something but the times open, the hospital's shift settles it. */
  private Shift shift(Row row, Optional<Shift> usual) {
    Optional<Shift> usualRides = usual.filter(it -> row.get(TRANSPORT).isEmpty());
    if (usual.isEmpty() && (row.get(PICKUP).isEmpty() || row.get(RETURN).isEmpty())) {
      row.get(TRANSPORT).filled();
    }
    boolean onCall =
        row.get(ON_CALL)
            .optional(Keywords.YES_OR_NO::parse)
            .or(() -> usual.map(Shift::getOnCall))
            .orElse(false);
    return Shift.newBuilder()
        .setName(usual.map(Shift::getName).or(() -> row.get(SHIFT).required(Text::name)).orElse(""))
        .setStart(row.get(START).required(Times::time).orElse(LocalTime.MIDNIGHT))
        .setEnd(row.get(END).required(Times::time).orElse(LocalTime.MIDNIGHT))
        .setTransport(
            row.get(TRANSPORT)
                .optional(SERVICES::parse)
                .or(() -> usual.map(Shift::getTransport))
                .orElse(Service.NEVER))
        .setPaidMinutes(
            row.get(PAID_MINUTES)
                .optional(row.whole(0, 2 * MINUTES_A_DAY))
                .or(() -> Optional.of(0).filter(none -> onCall))
                .orElse(null))
        .setPickups(
            drivingDays(row.get(PICKUP)).or(() -> usualRides.map(Shift::getPickups)).orElse(null))
        .setReturns(
            drivingDays(row.get(RETURN)).or(() -> usualRides.map(Shift::getReturns)).orElse(null))
        .setOnCall(onCall ? true : null)
        .setSecondPartOf(usual.map(Shift::getSecondPartOf).orElse(null))
        .build();
  }

  private Optional<DrivingDays> drivingDays(Cell cell) {
    Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    boolean holidays = false;
    for (Cell item : cell.items()) {
      Service service = SERVICES.find(item.text()).orElse(null);
      if (service != null) {
        holidays |= service != Service.NEVER;
        weekdays.addAll(
            switch (service) {
              case ALWAYS -> List.of(DayOfWeek.values());
              case WEEKENDS -> settings.weekend();
              case NEVER -> List.of();
            });
      } else if (Text.keyword(item.text()).equals("weekdays")) {
        Stream.of(DayOfWeek.values())
            .filter(day -> !settings.weekend().contains(day))
            .forEach(weekdays::add);
      } else if (item.text().chars().anyMatch(Character::isDigit)) {
        item.error(
            Text.quote(item.text())
                + " is no weekday. Write always, never, weekends, or days such as Sat|Sun|holidays.");
      } else {
        Days days = Days.read(item, settings.dates(List.of()), List.of());
        weekdays.addAll(days.weekdays());
        holidays |= days.holidays();
      }
    }
    return cell.isEmpty()
        ? Optional.empty()
        : Optional.of(new DrivingDays(weekdays.stream().map(Week::weekday).toList(), holidays));
  }

  /** A fault is told at the second part's row, unless only the first part is in this table. */
  private void checkParts(Shift shift, Shift other, Row row, boolean otherHasRow) {
    boolean isSecond = shift.getSecondPartOf() != null;
    if (!isSecond && otherHasRow) {
      return;
    }
    Shift first = isSecond ? other : shift;
    Shift second = isSecond ? shift : other;
    long seconds =
        all().stream().filter(it -> first.getName().equals(it.getSecondPartOf())).count();
    Cell cell = row.get(isSecond ? SECOND_PART_OF : END);
    if (first.getSecondPartOf() != null || seconds > 1) {
      cell.error("A duty has just two parts. Name a shift that is no part of another duty.");
    } else if (!first.getEnd().isAfter(first.getStart())
        || second.getStart().isBefore(first.getEnd())) {
      cell.error(
          "%s must end before %s starts, on the same date. Correct the times."
              .formatted(first.getName(), second.getName()));
    } else if (!Objects.equals(first.getOnCall(), second.getOnCall())) {
      cell.error("Only one part of this duty is on call. Make them two separate shifts.");
    }
  }

  /** In the order of the hospital's table, then of the ward's. */
  public List<Shift> all() {
    return List.copyOf(shifts.values());
  }

  public Shift get(String name) {
    return Objects.requireNonNull(shifts.get(name), name);
  }

  /** The other part of a duty in two parts. */
  Optional<Shift> otherPart(Shift shift) {
    return shift.getSecondPartOf() != null
        ? Optional.of(get(shift.getSecondPartOf()))
        : shifts.values().stream()
            .filter(it -> shift.getName().equals(it.getSecondPartOf()))
            .findFirst();
  }

  /** With both parts of a duty. */
  public int paidMinutes(Shift shift) {
    return Stream.concat(Stream.of(shift), otherPart(shift).stream())
        .mapToInt(Week::paidMinutes)
        .sum();
  }

  /** Whether someone who works the shift is still at work after the next midnight. */
  public boolean runsIntoNextDay(Shift shift) {
    return Stream.concat(Stream.of(shift), otherPart(shift).stream())
        .anyMatch(part -> part.getStart().toSecondOfDay() / 60 + length(part) > MINUTES_A_DAY);
  }

  private static int length(Shift shift) {
    return Math.floorMod(
            Duration.between(shift.getStart(), shift.getEnd()).toMinutes() - 1, MINUTES_A_DAY)
        + 1;
  }

  public Names names() {
    return names;
  }

  public Comparator<String> order() {
    return orderOf(names);
  }

  /** The shifts that a cell lists, in the table's order. */
  List<String> listedIn(Cell cell) {
    return listedIn(cell, names);
  }

  static List<String> listedIn(Cell cell, Names names) {
    return cell.items(names::has).stream()
        .flatMap(item -> item.optional(names::parse).stream())
        .distinct()
        .sorted(orderOf(names))
        .toList();
  }

  private static Comparator<String> orderOf(Names names) {
    List<String> listed = List.copyOf(names.all());
    return Comparator.comparingInt(listed::indexOf);
  }
}
