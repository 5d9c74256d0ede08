package org.wardline.negotiation.changes;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.Ask;
import org.wardline.events.TableEntry;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** One entry of the seats table: a line's rides to one slot and home from it. */
public record LineEntry(Line line, Slot slot) {
  public static LineEntry of(TransportNetwork network, TableEntry entry) {
    return new LineEntry(
        network.line(entry.getLine()), network.week().slot(entry.getDay(), entry.getShift()));
  }

  /** The entries of the line, for the slots that have transport. */
  public static List<LineEntry> on(TransportNetwork network, Line line) {
    return network.week().slots().stream()
        .filter(Slot::served)
        .map(slot -> new LineEntry(line, slot))
        .toList();
  }

  /** The same for one line after another. */
  public static List<LineEntry> all(TransportNetwork network) {
    return network.lines().stream().flatMap(line -> on(network, line).stream()).toList();
  }

  /** The fewer riders share a fare, the likelier it pays to move them. */
  public static List<LineEntry> dearestPerRiderFirst(Stream<LineEntry> entries, SeatsTable table) {
    record Rated(LineEntry entry, double farePerRider) {}
    return entries
        .filter(entry -> entry.riders(table) > 0)
        .map(entry -> new Rated(entry, (double) entry.fare(table) / entry.riders(table)))
        .sorted(comparingDouble(Rated::farePerRider).reversed())
        .map(Rated::entry)
        .toList();
  }

  public TableEntry toTableEntry() {
    return TableEntry.newBuilder()
        .setLine(line.name())
        .setDay(slot.day())
        .setShift(slot.shift())
        .build();
  }

  public int riders(SeatsTable table) {
    return table.network().towns(line).stream().mapToInt(town -> table.get(town, slot)).sum();
  }

  /** What the hospital would save if nobody rode. */
  public long fare(SeatsTable table) {
    PricedTable prices = new PricedTable(table, 0);
    long saving = 0;
    for (LineTown town : table.network().towns(line)) {
      saving -= prices.add(town, slot.index(), -table.get(town, slot));
    }
    return saving;
  }

  /** What one person would cost who rode with nobody. */
  public long loneFare(TransportNetwork network) {
    int[] alone = new int[line.towns().size()];
    alone[0] = 1;
    return network.trips(slot).stream()
        .mapToLong(
            trip ->
                network.cutoffs().isClosed(line.name(), trip)
                    ? line.fares(trip).fallbackFare()
                    : TripPricers.quick(line.fares(trip), 0).price(alone))
        .sum();
  }

  /** Whether a hired vehicle leaves riders behind, for more vehicles or for fallback rides. */
  boolean overflows(SeatsTable table) {
    return table.network().trips(slot).stream()
        .anyMatch(
            trip ->
                riders(table) >= line.fares(trip).minPassengers()
                    && TripPricers.quick(line.fares(trip), 0)
                            .cheapestRides(table.riders(line, trip))
                            .size()
                        > 1);
  }

  /** Whether the line cannot send the vehicles that the riders need. With no limit, it has one. */
  public boolean isShortOfSeats(SeatsTable table) {
    List<Trip> trips = table.network().trips(slot);
    if (trips.stream().noneMatch(trip -> line.fares(trip).isLimited())) {
      return overflows(table);
    }
    return trips.stream()
        .anyMatch(
            trip ->
                TripPricers.quick(line.fares(trip), 0).isShortOfVehicles(table.riders(line, trip)));
  }

  /** What one more rider from the town would cost, or one fewer if the count is -1. */
  public long priceOf(int count, LineTown town, SeatsTable table) {
    return new PricedTable(table, 0).add(town, slot.index(), count);
  }

  /** Asks a ward to hold at most so many seats here. It may take seats wherever there is room. */
  public Ask ask(int mostSeats, double workLimit, SeatsTable table) {
    List<TableEntry> alternatives =
        on(table.network(), line).stream()
            .filter(other -> !other.equals(this) && other.hasRoom(table))
            .map(LineEntry::toTableEntry)
            .toList();
    return Ask.newBuilder()
        .setEntry(toTableEntry())
        .setMostSeats(mostSeats)
        .setAlternatives(alternatives)
        .setWorkLimit(workLimit)
        .setTable(table.rows(line))
        .build();
  }

  /** Whether some town's next rider would cost less than riding alone. */
  private boolean hasRoom(SeatsTable table) {
    long alone = loneFare(table.network());
    return table.network().towns(line).stream().anyMatch(town -> priceOf(1, town, table) < alone);
  }
}
