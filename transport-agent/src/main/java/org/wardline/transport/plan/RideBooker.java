package org.wardline.transport.plan;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Hospital;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.RideTiming;
import org.wardline.events.Seats;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.RideIds;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.StopTimes;
import org.wardline.negotiation.week.Trip;

/** Turns seats into rides: the cheapest vehicles, their stops and times, and each rider's share. */
final class RideBooker {

  private final TransportNetwork network;
  private final EarlierRides earlier;
  private final @Nullable Replacement replacement;
  private final RideTiming timing;
  private final Map<FareTable, TripPricer> pricers = new HashMap<>();
  // A repair books the whole week to price each bid, and a bid touches few trips.
  private final Map<TripDemand, Booking> bookings = new HashMap<>();

  private record Cell(String town, int slot) {}

  private record TripDemand(Trip trip, Line line, List<List<Rider>> waiting) {}

  /**
   * One trip as booked.
   *
   * @param leastSaving what the seats that it takes away must save, in hundredths of a minor unit
   */
  record Booking(TripBooked trip, long leastSaving) {}

  RideBooker(TransportNetwork network, Hospital hospital) {
    this.network = network;
    this.earlier = new EarlierRides(network, hospital);
    this.replacement = hospital.getReplacement();
    this.timing = StopTimes.timing(hospital);
  }

  /** If so, a trip's cost depends on what was booked, and the seats table cannot tell it. */
  boolean keepsVehicles() {
    return earlier.keepsVehicles();
  }

  /** Every trip that has riders, in order of time and then of line. */
  List<Booking> book(Map<String, List<Seats>> seatsByWard) {
    Map<Cell, List<Rider>> riders = riders(seatsByWard);
    List<Booking> booked = new ArrayList<>();
    for (Trip trip : network.trips()) {
      for (Line line : network.lines()) {
        List<List<Rider>> waiting =
            line.towns().stream().map(town -> waiting(riders, town, trip)).toList();
        Booking booking =
            bookings.computeIfAbsent(
                new TripDemand(trip, line, waiting),
                unseen ->
                    network.cutoffs().isClosed(line.name(), trip)
                        ? keepClosedTrip(trip, line, waiting)
                        : bookOpenTrip(trip, line, waiting));
        if (!booking.trip().getRides().isEmpty()) {
          booked.add(booking);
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

  private static List<Rider> waiting(Map<Cell, List<Rider>> riders, Town town, Trip trip) {
    List<Rider> waiting = new ArrayList<>();
    for (Slot slot : trip.slots()) {
      waiting.addAll(riders.getOrDefault(new Cell(town.getName(), slot.index()), List.of()));
    }
    return waiting;
  }

  /** A closed trip keeps its rides, and gains a fallback ride for each latecomer. */
  private Booking keepClosedTrip(Trip trip, Line line, List<List<Rider>> waiting) {
    List<SeatedRide> added =
        waiting.stream()
            .flatMap(town -> earlier.latecomers(line, trip, town).stream())
            .map(
                late ->
                    new SeatedRide(
                        FareTable.FALLBACK, line.fares(trip).fallbackFare(), List.of(late), null))
            .toList();
    return new Booking(
        booked(trip, line, earlier.wasProven(line, trip), earlier.rides(line, trip), added), 0);
  }

  private Booking bookOpenTrip(Trip trip, Line line, List<List<Rider>> waiting) {
    if (waiting.stream().allMatch(List::isEmpty)) {
      return new Booking(booked(trip, line, true, List.of(), List.of()), 0);
    }
    TripFares fares =
        new TripFares(
            line.fares(trip), waiting.size(), earlier.leastSaving(line, trip), this::pricer);
    if (replacement == null) {
      int[] counts = waiting.stream().mapToInt(List::size).toArray();
      List<SeatedRide> rides =
          earlier.seatInTurn(line, trip, fares.pricer().cheapestRides(counts), waiting);
      return new Booking(booked(trip, line, fares.pricer().isExact(counts), List.of(), rides), 0);
    }
    TripRebooking rebooking = new TripRebooking(fares, earlier.rides(line, trip), waiting);
    TripRebooking.Rebooked rebooked =
        keepsVehicles()
            ? rebooking.keepingVehicles(earlier.wasProven(line, trip))
            : rebooking.cheapest();
    return new Booking(
        booked(trip, line, rebooked.proven(), List.of(), rebooked.rides()),
        rebooked.lostSeats() * fares.leastSaving());
  }

  private TripPricer pricer(FareTable fares) {
    return pricers.computeIfAbsent(fares, unseen -> TripPricers.create(fares, 0, Exactness.FINAL));
  }

  private TripBooked booked(
      Trip trip, Line line, boolean proven, List<Ride> kept, List<SeatedRide> added) {
    List<Ride> rides = new ArrayList<>(kept);
    for (SeatedRide seated : added) {
      String id = seated.continues();
      rides.add(ride(id == null ? newId(trip, line, rides.size() + 1) : id, trip, line, seated));
    }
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

  /** The edition keeps it apart from the ids of all earlier plans, even of withdrawn ones. */
  private String newId(Trip trip, Line line, int number) {
    return RideIds.of(
        LocalDateTime.ofInstant(trip.at(), network.week().zone()),
        trip.direction().name().toLowerCase(Locale.ROOT),
        line.name(),
        number + (replacement == null ? "" : "-v" + replacement.getEdition()));
  }

  private Ride ride(String id, Trip trip, Line line, SeatedRide seated) {
    boolean pickup = trip.direction() == Direction.PICKUP;
    List<Town> towns = line.towns();
    List<Town> entered = new ArrayList<>();
    List<Rider> aboard = new ArrayList<>();
    for (int i = 0; i < towns.size(); i++) {
      Town town = towns.get(pickup ? i : towns.size() - 1 - i);
      List<Rider> boarding =
          seated.aboard().stream().filter(it -> it.town().equals(town.getName())).toList();
      if (!boarding.isEmpty()) {
        entered.add(town);
        aboard.addAll(boarding);
      }
    }
    StopTimes times =
        new StopTimes(
            trip, seated.vehicle().equals(FareTable.FALLBACK) ? StopTimes.NO_WAITING : timing);
    return Ride.newBuilder()
        .setId(id)
        .setVehicle(seated.vehicle())
        .setStops(times.stops(entered))
        .setAtHospital(times.atHospital().equals(trip.at()) ? null : times.atHospital())
        .setSeats(shareOut(seated.cost(), aboard))
        .setCost(seated.cost())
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
