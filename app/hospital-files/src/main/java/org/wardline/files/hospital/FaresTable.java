package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.planning.text.Words;

/** What each vehicle costs on each line. */
public final class FaresTable {
  public static final Column LINE = Column.required("line", "A line of the towns table.");
  public static final Column VEHICLE =
      Column.required("vehicle", "The vehicle's name, or fallback for one person's own way.");
  public static final Column SHIFTS =
      Column.optional("shifts", "The shifts that the fare is for. Empty means all.", "shift");
  private static final Column SEATS = Column.required("seats", "The most passengers.");
  private static final Column BASE_FARE = Column.required("base_fare", "The price of one way.");
  private static final Column INCLUDED_STOPS =
      Column.required("included_stops", "How many towns the base fare covers.");
  private static final Column EXTRA_STOP_FARE =
      Column.required("extra_stop_fare", "The price of each further town.");
  private static final Column MAX_STOPS = Column.required("max_stops", "The most towns of a ride.");
  public static final Layout LAYOUT =
      new Layout(
          "fares",
          LINE,
          VEHICLE,
          SHIFTS,
          SEATS,
          BASE_FARE,
          INCLUDED_STOPS,
          EXTRA_STOP_FARE,
          MAX_STOPS);

  public static final String FALLBACK = "fallback";
  static final int MOST_SEATS = 1_000;
  private static final int MOST_STOPS = 1_000;

  private static final Comparator<Fare> ORDER =
      Comparator.comparing(Fare::getLine)
          .thenComparing(Fare::getVehicle)
          .thenComparing(fare -> fare.getShifts().toString());

  private record Offer(String line, String vehicle, String shift) {}

  private final Amounts amounts;
  private final int minPassengers;
  private final List<Shift> shifts;
  private final Names labels =
      new Names("a shift in the shifts table", "Use one, or add it there.");
  private final TownsTable towns;
  private final Names vehicles = new Names("a vehicle", "");
  private final Map<Offer, Integer> rowOfOffer = new HashMap<>();
  private final Set<String> spoiltLines = new HashSet<>();
  private final List<Fare> fares = new ArrayList<>();
  private final Pending rows;

  /** The table, which waits until the wards' own shifts are known. */
  public record Pending(Optional<Table> table, boolean unreadable, Diagnostics diagnostics) {
    public static Pending in(Folder folder) {
      Optional<Table> table = folder.optional(LAYOUT);
      return new Pending(
          table, table.isEmpty() && folder.mayBeUnreadable(LAYOUT), folder.diagnostics());
    }
  }

  /** A fare for Morning holds for every one of the calendar's {@code shifts} with that label. */
  public FaresTable(
      Pending rows, Amounts amounts, int minPassengers, List<Shift> shifts, TownsTable towns) {
    this.rows = rows;
    this.amounts = amounts;
    this.minPassengers = minPassengers;
    this.shifts = shifts;
    this.towns = towns;
    shifts.forEach(shift -> labels.define(Words.label(shift)));
    if (shifts.isEmpty()) {
      labels.acceptAnything();
    }
    vehicles.define(FALLBACK);
    rows.table().ifPresent(present -> vehicles.preferCommonest(present.items(VEHICLE)));
    rows.table().ifPresent(present -> present.rows().forEach(this::add));
  }

  private static boolean hasRides(Shift shift) {
    return Stream.of(shift.getPickups(), shift.getReturns())
        .anyMatch(
            days ->
                days == null
                    ? shift.getTransport() != Service.NEVER
                    : days.getHolidays() || !days.getWeekdays().isEmpty());
  }

  private void add(Row row) {
    Optional<String> line = line(row.get(LINE));
    String vehicle = row.get(VEHICLE).required(vehicles::intern).orElse("");
    Function<String, Long> amount = text -> amounts.minorUnits(text, row.numbers());
    Fare.Builder fare =
        Fare.newBuilder()
            .setLine(line.orElse(""))
            .setVehicle(vehicle)
            .setShifts(ShiftsTable.listedIn(row.get(SHIFTS), labels))
            .setBaseFare(row.get(BASE_FARE).required(amount).orElse(0L));
    if (vehicle.equals(FALLBACK)) {
      if (row.get(SEATS).optional(row.whole(1, MOST_SEATS)).orElse(1) > 1) {
        row.get(SEATS).notice("A fallback ride is one person's own way, so it has one seat.");
      }
      fare.setSeats(1)
          .setMaxStops(1)
          .setIncludedStops(row.get(INCLUDED_STOPS).optional(row.whole(0, MOST_STOPS)).orElse(1))
          .setExtraStopFare(row.get(EXTRA_STOP_FARE).optional(amount).orElse(0L));
    } else {
      fare.setSeats(row.get(SEATS).required(row.whole(1, MOST_SEATS)).orElse(MOST_SEATS))
          .setMaxStops(row.get(MAX_STOPS).required(row.whole(1, MOST_STOPS)).orElse(1))
          .setIncludedStops(row.get(INCLUDED_STOPS).required(row.whole(0, MOST_STOPS)).orElse(0))
          .setExtraStopFare(row.get(EXTRA_STOP_FARE).required(amount).orElse(0L));
      if (fare.getSeats() < minPassengers) {
        row.get(SEATS).notice("This is less than min_passengers, so the vehicle is never hired.");
      }
    }
    if (line.isPresent() && row.isSound()) {
      offer(row, fare.build());
    } else if (vehicle.equals(FALLBACK)) {
      line.ifPresent(spoiltLines::add);
    }
  }

  private Optional<String> line(Cell cell) {
    Names lines = towns.lines();
    if (cell.isEmpty()
        || !lines.isComplete()
        || lines.has(cell.text())
        || Spelling.slipFor(cell.text(), lines.all()).isPresent()) {
      return cell.required(lines::parse);
    }
    cell.notice(
        "No town is on the line %s, so this fare is set aside.%s"
            .formatted(Text.quote(cell.text()), Spelling.hint(cell.text(), lines.all())));
    return Optional.empty();
  }

  private void offer(Row row, Fare fare) {
    Collection<String> covered = fare.getShifts().isEmpty() ? labels.all() : fare.getShifts();
    for (String shift : covered) {
      Offer offer = new Offer(fare.getLine(), fare.getVehicle(), shift);
      Integer earlier = rowOfOffer.putIfAbsent(offer, row.position().row());
      if (earlier != null && row.isSound()) {
        row.get(SHIFTS)
            .error(
                "Row %s already prices this line's %s for %s. Let the rows name different shifts."
                    .formatted(earlier, fare.getVehicle(), shift));
      }
    }
    List<String> names =
        shifts.stream()
            .filter(shift -> fare.getShifts().contains(Words.label(shift)))
            .map(Shift::getName)
            .toList();
    fares.add(Fare.newBuilder(fare).setShifts(names).build());
  }

  /** Sets the fares and the towns of the lines that have all their fallback fares. */
  public Hospital.Builder setOn(Hospital.Builder hospital, List<Ward> wards) {
    Set<String> homes =
        wards.stream()
            .flatMap(ward -> ward.getStaff().stream())
            .map(Person::getTown)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<Town> all = towns.all();
    Set<String> inhabited =
        all.stream()
            .filter(town -> homes.contains(town.getName()))
            .map(Town::getLine)
            .collect(Collectors.toSet());
    Set<String> priced = new HashSet<>();
    towns
        .firstMentions()
        .forEach(
            (line, position) -> {
              if (checkFallbacks(line, inhabited.contains(line), position)) {
                priced.add(line);
              }
            });
    return hospital
        .setTowns(all.stream().filter(town -> priced.contains(town.getLine())).toList())
        .setFares(
            fares.stream().filter(fare -> priced.contains(fare.getLine())).sorted(ORDER).toList());
  }

  /** Whether a line has a fallback fare for every shift that has transport. A lack is reported. */
  private boolean checkFallbacks(String line, boolean inhabited, FilePosition position) {
    List<String> unpriced =
        shifts.stream()
            .filter(FaresTable::hasRides)
            .map(Words::label)
            .distinct()
            .filter(shift -> !rowOfOffer.containsKey(new Offer(line, FALLBACK, shift)))
            .toList();
    if (unpriced.isEmpty() || rows.unreadable() || spoiltLines.contains(line)) {
      return true;
    }
    String lack =
        "The line %s has no fallback fare for %s."
            .formatted(Text.quote(line), String.join(", ", unpriced));
    if (inhabited) {
      rows.diagnostics()
          .error(
              position,
              lack
                  + " Add a row to the fares table with the vehicle fallback and what one person's own way costs.");
    } else {
      rows.diagnostics().notice(position, lack + " Nobody lives on it, so it is set aside.");
    }
    return false;
  }
}
