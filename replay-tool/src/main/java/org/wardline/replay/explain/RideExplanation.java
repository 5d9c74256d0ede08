package org.wardline.replay.explain;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.wardline.events.BookedSeat;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Ride;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.FareTable.Vehicle;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.NegotiatedChanges;
import org.wardline.reports.text.TextReport;

/** One ride: what it costs, who is on it, and whom the negotiation moved on or off its trip. */
public final class RideExplanation {
  private final WeekWords words;
  private final NamedRide named;
  private final FareTable fares;

  private RideExplanation(SettledWeek week, NamedRide named) {
    this.words = new WeekWords(week);
    this.named = named;
    Hospital hospital = week.hospital();
    TripBooked trip = named.trip();
    this.fares =
        FareTable.of(
                hospital.getFares().stream()
                    .filter(it -> it.getLine().equals(trip.getLine()))
                    .toList(),
                trip.getShift(),
                hospital.getMinPassengers())
            .orElseThrow();
  }

  public static void write(SettledWeek week, NamedRide ride, TextReport report) {
    new RideExplanation(week, ride).write(report);
  }

  private void write(TextReport report) {
    Ride ride = named.ride();
    report.add("Ride " + ride.getId() + ": " + words.trip(named.trip()));
    report.section(
        "Stops",
        ride.getStops().stream().map(it -> words.time(it.getAt()) + " " + it.getTown()).toList());
    report.section("Passengers", named.passengers().stream().map(this::passenger).toList());
    report.section("Cost", cost());
    report.section(
        "Other rides of this trip",
        named.trip().getRides().stream()
            .filter(other -> !other.getId().equals(ride.getId()))
            .map(other -> other.getId() + ": " + words.ride(other))
            .toList());
    writeChanges(report);
  }

  private String passenger(NamedRide.Passenger passenger) {
    BookedSeat seat = passenger.seat();
    return "%s of %s, from %s: a share of %s"
        .formatted(
            WeekWords.person(passenger.person()),
            seat.getWard(),
            seat.getTown(),
            words.money(seat.getShare()));
  }

  private List<String> cost() {
    Ride ride = named.ride();
    if (new Cutoffs(words.week().hospital()).isClosed(named.trip())) {
      // The fares may have changed since, and may no longer have its vehicle.
      return List.of(
          "It costs " + words.money(ride.getCost()) + ".",
          "It was too late to change this trip's vehicles, so anyone new on it goes their own way.");
    }
    List<String> rows = new ArrayList<>();
    if (named.isFallback()) {
      rows.add("This is one person's own way, which costs " + words.money(ride.getCost()) + ".");
      rows.add(
          "The trip has %s in all. A vehicle is hired for %s or more."
              .formatted(
                  Words.count(
                      named.trip().getRides().stream().mapToLong(it -> it.getSeats().size()).sum(),
                      "passenger"),
                  fares.minPassengers()));
      words.week().hospital().getVehicleLimits().stream()
          .filter(limit -> limit.getLine().equals(named.trip().getLine()))
          .map(limit -> Words.count(limit.getVehicles(), "vehicle"))
          .forEach(most -> rows.add("The line can send " + most + " on one trip."));
    } else {
      Vehicle vehicle =
          fares.vehicles().stream()
              .filter(it -> it.name().equals(ride.getVehicle()))
              .findFirst()
              .orElseThrow();
      int extraStops = ride.getStops().size() - vehicle.includedStops();
      String extra =
          extraStops <= 0
              ? ""
              : ", of which %s is for %s"
                  .formatted(
                      words.money(extraStops * vehicle.extraStopFare()),
                      Words.count(extraStops, "extra stop"));
      rows.add(
          "The %s has %s and costs %s%s."
              .formatted(
                  vehicle.name(),
                  Words.count(vehicle.seats(), "seat"),
                  words.money(ride.getCost()),
                  extra));
      rows.add(
          "If its passengers each went their own way, that would cost %s."
              .formatted(words.money(ride.getSeats().size() * fares.fallback().fare(1))));
      if (ride.getSeats().size() < fares.minPassengers()) {
        rows.add(
            "It runs with fewer than %s, because it was booked already."
                .formatted(Words.count(fares.minPassengers(), "passenger")));
      }
    }
    rows.add(verdict());
    return rows;
  }

  private String verdict() {
    if (!named.trip().getProvenCheapest()) {
      return "The trip is too large to prove that no cheaper mix of vehicles exists.";
    }
    boolean keepsVehicles =
        words.week().isRepair() && words.week().hospital().getReplacement() != null;
    return keepsVehicles
        ? "A repair leaves a trip alone if its riders are the same. Otherwise it takes the cheapest mix, but takes no seat away at short notice to save a little."
        : "No other mix of vehicles carries this trip's passengers for less.";
  }

  private void writeChanges(TextReport report) {
    Set<String> towns =
        words.week().hospital().getTowns().stream()
            .filter(town -> town.getLine().equals(named.trip().getLine()))
            .map(Town::getName)
            .collect(toCollection(HashSet::new));
    Predicate<Person> onLine = person -> towns.contains(person.getTown());
    List<String> rows = new ArrayList<>();
    List<NegotiatedChanges.Change> changes = new ArrayList<>();
    for (NegotiatedChanges negotiated :
        NegotiatedChanges.of(words.week(), it -> it.ward().getStaff().stream().anyMatch(onLine))) {
      for (Person person : negotiated.ward().ward().getStaff().stream().filter(onLine).toList()) {
        for (NegotiatedChanges.Change change : WeekWords.changesOf(negotiated, person)) {
          if (movesOnOrOffTrip(change.duty())) {
            changes.add(change);
            rows.add(
                "%s of %s %s, since round %s."
                    .formatted(
                        WeekWords.person(person),
                        negotiated.ward().name(),
                        words.change(change.duty()),
                        change.step().agreement().round()));
          }
        }
      }
    }
    report.section(
        "Changed on this trip from the wards' own best rosters",
        rows.isEmpty() ? List.of("Nothing.") : rows);
    report.section("Agreed in", words.agreements(changes));
  }

  private boolean movesOnOrOffTrip(DutyChange change) {
    Slot slot = words.week().week().slot(change.day(), change.shift());
    TripBooked trip = named.trip();
    return !change.isOfTaskOnly()
        && slot.served(trip.getDirection())
        && slot.at(trip.getDirection()).equals(trip.getAt());
  }
}
