package org.wardline.replay.audit.rides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Ride;

/** Finds the best way to book a trip again by trying every ride for every rider. */
final class EveryMix {
  private final Hospital hospital;
  private final List<Ride> earlier;
  private final long leastSaving;
  private final List<Car> cars = new ArrayList<>();
  private final List<MondayTrip.Commuter> alone = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();

  record Outcome(long cost, long lostSeats, long stayed) {}

  private record Car(Fare fare, @Nullable Ride booked, List<MondayTrip.Commuter> aboard) {}

  EveryMix(Hospital hospital, List<Ride> earlier, int percent) {
    this.hospital = hospital;
    this.earlier = earlier;
    this.leastSaving = percent * MondayTrip.FALLBACK;
    for (Fare fare : vehicles()) {
      earlier.stream()
          .filter(ride -> ride.getVehicle().equals(fare.getVehicle()))
          .forEach(ride -> cars.add(new Car(fare, ride, new ArrayList<>())));
    }
  }

  Outcome best(List<MondayTrip.Commuter> riders) {
    place(riders);
    return Collections.min(
        outcomes,
        Comparator.<Outcome>comparingLong(it -> 100 * it.cost() + leastSaving * it.lostSeats())
            .thenComparingLong(Outcome::lostSeats)
            .thenComparingLong(it -> -it.stayed()));
  }

  Outcome of(List<Ride> rides) {
    long lost = 0;
    long stayed = 0;
    for (Ride ride : rides) {
      for (BookedSeat seat : ride.getSeats()) {
        Optional<Ride> had = rideOf(MondayTrip.Commuter.of(seat));
        lost += isFallback(ride) && had.filter(it -> !isFallback(it)).isPresent() ? 1 : 0;
        stayed += had.filter(it -> it.getId().equals(ride.getId())).isPresent() ? 1 : 0;
      }
    }
    return new Outcome(rides.stream().mapToLong(Ride::getCost).sum(), lost, stayed);
  }

  private void place(List<MondayTrip.Commuter> riders) {
    if (riders.isEmpty()) {
      note();
      return;
    }
    List<MondayTrip.Commuter> rest = riders.subList(1, riders.size());
    tryIn(alone, riders.get(0), rest);
    List.copyOf(cars).forEach(car -> tryIn(car.aboard(), riders.get(0), rest));
    for (Fare fare : vehicles()) {
      cars.add(new Car(fare, null, new ArrayList<>()));
      tryIn(cars.get(cars.size() - 1).aboard(), riders.get(0), rest);
      cars.remove(cars.size() - 1);
    }
  }

  private void tryIn(
      List<MondayTrip.Commuter> ride, MondayTrip.Commuter rider, List<MondayTrip.Commuter> rest) {
    ride.add(rider);
    place(rest);
    ride.remove(ride.size() - 1);
  }

  private void note() {
    List<Car> used = cars.stream().filter(car -> !car.aboard().isEmpty()).toList();
    long cost = alone.size() * MondayTrip.FALLBACK;
    long stayed = 0;
    for (Car car : used) {
      Fare fare = car.fare();
      if (car.aboard().size() > fare.getSeats()
          || (car.booked() == null && car.aboard().size() < hospital.getMinPassengers())) {
        return;
      }
      long stops = car.aboard().stream().map(MondayTrip.Commuter::town).distinct().count();
      long own =
          car.aboard().stream()
              .filter(
                  it ->
                      rideOf(it).equals(Optional.ofNullable(car.booked())) && car.booked() != null)
              .count();
      if (stops > fare.getMaxStops() || (car.booked() != null && own == 0)) {
        return;
      }
      cost +=
          fare.getBaseFare()
              + fare.getExtraStopFare() * Math.max(0, stops - fare.getIncludedStops());
      stayed += own;
    }
    if (hospital.getVehicleLimits().stream()
        .allMatch(limit -> used.size() <= limit.getVehicles())) {
      List<Ride> had = alone.stream().flatMap(rider -> rideOf(rider).stream()).toList();
      long ownWayAgain = had.stream().filter(EveryMix::isFallback).count();
      outcomes.add(new Outcome(cost, had.size() - ownWayAgain, stayed + ownWayAgain));
    }
  }

  private Optional<Ride> rideOf(MondayTrip.Commuter rider) {
    return earlier.stream()
        .filter(
            ride -> ride.getSeats().stream().map(MondayTrip.Commuter::of).anyMatch(rider::equals))
        .findFirst();
  }

  private List<Fare> vehicles() {
    return hospital.getFares().stream().filter(it -> !it.getVehicle().equals("fallback")).toList();
  }

  private static boolean isFallback(Ride ride) {
    return ride.getVehicle().equals("fallback");
  }
}
