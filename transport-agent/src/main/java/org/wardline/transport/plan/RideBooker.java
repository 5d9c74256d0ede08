package org.wardline.transport.plan;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Repair;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.events.Stop;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.PricedRide;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** Turns seats into rides: the cheapest vehicles, their stops and times, and each rider's share. */
final class RideBooker {
  private static final DateTimeFormatter ID_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm");

  private final TransportNetwork network;
  private final EarlierRides earlier;
  private final Map<FareTable, TripPricer> pricers = new HashMap<>();

  private record Cell(String town, int slot) {}

  RideBooker(TransportNetwork network, @Nullable Repair repair) {
    this.network = network;
    this.earlier = new EarlierRides(network, repair);
  }

  /** Every trip that has riders, in order of time and then of line. */
  List<TripBooked> book(Map<String, List<Seats>> seatsByWard) {
    Map<Cell, List<Rider>> riders = riders(seatsByWard);
    List<TripBooked> booked = new ArrayList<>();
    for (Trip trip : network.trips()) {
      for (Line line : network.lines()) {
        List<Deque<Rider>> waiting =
            line.towns().stream().map(town -> waiting(riders, town, trip)).toList();
        TripBooked rides =
            network.cutoffs().isClosed(line.name(), trip)
                ? keepClosedTrip(trip, line, waiting)
                : book(trip, line, waiting);
        if (!rides.getRides().isEmpty()) {
          booked.add(rides);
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

  private static Deque<Rider> waiting(Map<Cell, List<Rider>> riders, Town town, Trip trip) {
    Deque<Rider> waiting = new ArrayDeque<>();
    for (Slot slot : trip.slots()) {
      waiting.addAll(riders.getOrDefault(new Cell(town.getName(), slot.index()), List.of()));
    }
    return waiting;
  }

  /** A closed trip keeps its rides, and gains a fallback ride for each latecomer. */
  private TripBooked keepClosedTrip(Trip trip, Line line, List<Deque<Rider>> waiting) {
    List<Deque<Rider>> late =
        waiting.stream().map(town -> earlier.latecomers(line, trip, town)).toList();
    List<Ride> rides = new ArrayList<>(earlier.rides(line, trip));
    for (int stop = 0; stop < late.size(); stop++) {
      List<Integer> one = new ArrayList<>(Collections.nCopies(late.size(), 0));
      one.set(stop, 1);
      while (!late.get(stop).isEmpty()) {
        PricedRide alone =
            new PricedRide(FareTable.FALLBACK, one, line.fares(trip).fallback().fare(1));
        rides.add(ride(rides.size() + 1, trip, line, alone, late));
      }
    }
    return booked(
        trip, line, earlier.of(line, trip).map(TripBooked::getProvenCheapest).orElse(true), rides);
  }

  private TripBooked book(Trip trip, Line line, List<Deque<Rider>> riders) {
    if (riders.stream().allMatch(Deque::isEmpty)) {
      return booked(trip, line, true, List.of());
    }
    List<Deque<Rider>> waiting =
        riders.stream().map(town -> earlier.inOrder(line, trip, town)).toList();
    TripPricer pricer =
        pricers.computeIfAbsent(
            line.fares(trip), fares -> TripPricers.create(fares, 0, Exactness.FINAL));
    int[] counts = waiting.stream().mapToInt(Deque::size).toArray();

    List<Ride> rides = new ArrayList<>();
    for (PricedRide priced : pricer.cheapestRides(counts)) {
      rides.add(ride(rides.size() + 1, trip, line, priced, waiting));
    }
    return booked(trip, line, pricer.isExact(counts), rides);
  }

  private static TripBooked booked(Trip trip, Line line, boolean proven, List<Ride> rides) {
    Slot fareSlot = trip.fareSlot();
    return TripBooked.newBuilder()
        .setLine(line.name())
        .setDirection(trip.direction())
        .setAt(trip.at())
        .setDay(fareSlot.day())
        .setShift(fareSlot.shift())
        .setProvenCheapest(proven)
        .setRides(rides)
        .build();
  }

  private Ride ride(
      int number, Trip trip, Line line, PricedRide priced, List<Deque<Rider>> waiting) {
    String id =
        String.join(
            "-",
            ID_TIME.format(trip.at().atZone(network.week().zone())),
            trip.direction().name().toLowerCase(Locale.ROOT),
            line.name(),
            String.valueOf(number));
    boolean pickup = trip.direction() == Direction.PICKUP;
    List<Stop> stops = new ArrayList<>();
    List<Rider> aboard = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      int stop = pickup ? i : waiting.size() - 1 - i;
      int boarding = priced.riders().get(stop);
      if (boarding > 0) {
        Town town = line.towns().get(stop);
        Duration drive = Duration.ofMinutes(town.getMinutes());
        stops.add(
            new Stop(town.getName(), pickup ? trip.at().minus(drive) : trip.at().plus(drive)));
      }
      for (int n = 0; n < boarding; n++) {
        aboard.add(earlier.next(waiting.get(stop), priced.vehicle()));
      }
    }
    return Ride.newBuilder()
        .setId(id)
        .setVehicle(priced.vehicle())
        .setStops(stops)
        .setSeats(shareOut(priced.cost(), aboard))
        .setCost(priced.cost())
        .build();
  }

  /** Equal shares. The first riders pay one minor unit more where the cost does not divide. */
  private static List<BookedSeat> shareOut(long cost, List<Rider> aboard) {
    List<BookedSeat> seats = new ArrayList<>();
    for (Rider rider : aboard) {
      long share = cost / aboard.size() + (seats.size() < cost % aboard.size() ? 1 : 0);
      Slot slot = rider.slot();
      seats.add(
          BookedSeat.newBuilder()
              .setWard(rider.ward())
              .setDay(slot.day())
              .setShift(slot.shift())
              .setTown(rider.town())
              .setShare(share)
              .build());
    }
    return seats;
  }
}
