package org.wardline.transport.plan;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.events.Stop;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricer.Load;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.Network;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** Turns seats into rides: the cheapest vehicles, their stops and times, and each rider's share. */
final class Booking {
  private static final DateTimeFormatter ID_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm");

  private final Network network;
  private final Map<FareTable, TripPricer> pricers = new HashMap<>();

  private record Cell(String town, int slot) {}

  private record Rider(String ward, Slot slot, String town) {}

  Booking(Network network) {
    this.network = network;
  }

  /** Every trip that has riders, in order of time and then of line. */
  List<TripBooked> book(Map<String, List<Seats>> seatsByWard) {
    Map<Cell, List<Rider>> riders = riders(seatsByWard);
    List<TripBooked> booked = new ArrayList<>();
    for (Trip trip : network.trips()) {
      for (Line line : network.lines()) {
        List<Queue<Rider>> waiting =
            line.towns().stream().map(town -> waiting(riders, town, trip)).toList();
        if (!waiting.stream().allMatch(Queue::isEmpty)) {
          booked.add(book(trip, line, waiting));
        }
      }
    }
    return booked;
  }

  private Map<Cell, List<Rider>> riders(Map<String, List<Seats>> seatsByWard) {
    Map<Cell, List<Rider>> riders = new HashMap<>();
    seatsByWard.forEach(
        (ward, changes) -> {
          Map<Rider, Integer> held = new HashMap<>();
          for (Seats seats : changes) {
            Slot slot = network.week().slot(seats.getDay(), seats.getShift());
            held.merge(new Rider(ward, slot, seats.getTown()), seats.getCount(), Integer::sum);
          }
          held.forEach(
              (rider, count) ->
                  riders
                      .computeIfAbsent(
                          new Cell(rider.town(), rider.slot().index()), cell -> new ArrayList<>())
                      .addAll(Collections.nCopies(count, rider)));
        });
    return riders;
  }

  private static Queue<Rider> waiting(Map<Cell, List<Rider>> riders, Town town, Trip trip) {
    Queue<Rider> waiting = new ArrayDeque<>();
    for (Slot slot : trip.slots()) {
      waiting.addAll(riders.getOrDefault(new Cell(town.getName(), slot.index()), List.of()));
    }
    return waiting;
  }

  private TripBooked book(Trip trip, Line line, List<Queue<Rider>> waiting) {
    TripPricer pricer =
        pricers.computeIfAbsent(
            line.fares(trip), fares -> new TripPricer(fares, 0, Exactness.FINAL));
    int[] counts = waiting.stream().mapToInt(Queue::size).toArray();
    String tripId =
        String.join(
            "-",
            ID_TIME.format(trip.at().atZone(network.week().zone())),
            trip.direction().name().toLowerCase(Locale.ROOT),
            line.name());
    List<Ride> rides = new ArrayList<>();
    for (Load load : pricer.mix(counts)) {
      rides.add(ride(tripId + "-" + (rides.size() + 1), trip, line, load, waiting));
    }
    Slot fareSlot = trip.fareSlot();
    return new TripBooked(
        line.name(),
        trip.direction(),
        trip.at(),
        fareSlot.day(),
        fareSlot.shift(),
        pricer.isExact(counts),
        rides);
  }

  private static Ride ride(String id, Trip trip, Line line, Load load, List<Queue<Rider>> waiting) {
    boolean pickup = trip.direction() == Direction.PICKUP;
    List<Stop> stops = new ArrayList<>();
    List<Rider> aboard = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      int stop = pickup ? i : waiting.size() - 1 - i;
      int boarding = load.riders().get(stop);
      if (boarding > 0) {
        Town town = line.towns().get(stop);
        Duration drive = Duration.ofMinutes(town.getMinutes());
        stops.add(
            new Stop(town.getName(), pickup ? trip.at().minus(drive) : trip.at().plus(drive)));
      }
      for (int n = 0; n < boarding; n++) {
        aboard.add(waiting.get(stop).remove());
      }
    }
    return new Ride(id, load.vehicle(), stops, shareOut(load.cost(), aboard), load.cost());
  }

  /** Equal shares. The first riders pay one minor unit more where the cost does not divide. */
  private static List<BookedSeat> shareOut(long cost, List<Rider> aboard) {
    List<BookedSeat> seats = new ArrayList<>();
    for (Rider rider : aboard) {
      long share = cost / aboard.size() + (seats.size() < cost % aboard.size() ? 1 : 0);
      Slot slot = rider.slot();
      seats.add(new BookedSeat(rider.ward(), slot.day(), slot.shift(), rider.town(), share));
    }
    return seats;
  }
}
