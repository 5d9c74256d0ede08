package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Fare;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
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

  private record Offer(String line, String vehicle, String shift) {}

  private final Settings settings;
  private final List<Shift> shifts;
  private final Names labels =
      new Names("a shift in the shifts table", "Use one, or add it there.");
  private final TownsTable towns;
  private final Names vehicles = new Names("a vehicle", "");
  private final Map<Offer, Integer> rowOfOffer = new HashMap<>();
  private final Set<String> spoiltLines = new HashSet<>();
  private final List<Fare> fares = new ArrayList<>();
  private final boolean unreadable;

  /** The table, which waits until the wards' own shifts are known. */
  public record Unread(Optional<Table> table, boolean unreadable) {
    static Unread in(Folder folder) {
      Optional<Table> table = folder.optional(LAYOUT);
      return new Unread(table, table.isEmpty() && folder.mayBeUnreadable(LAYOUT));
    }
  }

  /** A fare for Morning holds for every one of the calendar's {@code shifts} with that label. */
  FaresTable(Unread rows, Settings settings, List<Shift> shifts, TownsTable towns) {
    this.settings = settings;
    this.shifts = shifts;
    this.towns = towns;
    this.unreadable = rows.unreadable();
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
    Function<String, Long> amount = text -> settings.amounts().minorUnits(text, row.numbers());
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
      if (fare.getSeats() < settings.minPassengers()) {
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
        || lines.find(cell.text()).isPresent()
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

  /**
   * The lines with a fallback fare for every shift that has transport. It is an error for a line
   * that someone lives on to lack one.
   */
  Set<String> pricedLines(Set<String> inhabited) {
    Set<String> priced = new HashSet<>();
    towns
        .firstMentions()
        .forEach(
            (line, cell) -> {
              List<String> unpriced =
                  shifts.stream()
                      .filter(FaresTable::hasRides)
                      .map(Words::label)
                      .distinct()
                      .filter(shift -> !rowOfOffer.containsKey(new Offer(line, FALLBACK, shift)))
                      .toList();
              String lack =
                  "The line %s has no fallback fare for %s."
                      .formatted(Text.quote(line), String.join(", ", unpriced));
              if (unpriced.isEmpty() || unreadable || spoiltLines.contains(line)) {
                priced.add(line);
              } else if (inhabited.contains(line)) {
                cell.error(
                    lack
                        + " Add a row to the fares table with the vehicle fallback and what one"
                        + " person's own way costs.");
              } else {
                cell.notice(lack + " Nobody lives on it, so it is set aside.");
              }
            });
    return priced;
  }

  /** By line, vehicle and shifts. */
  public List<Fare> all() {
    return fares.stream()
        .sorted(
            Comparator.comparing(Fare::getLine)
                .thenComparing(Fare::getVehicle)
                .thenComparing(fare -> fare.getShifts().toString()))
        .toList();
  }
}
