package org.wardline.replay.audit.rides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Ride;

/**
 * The rides that an open trip had, and which of their riders still ride. Where a ward has fewer
 * riders from a town than it had, seats in vehicles count before fallback rides, in the order
 * booked.
 */
final class EarlierBooking {
  private final List<AuditRider> riders;
  private final List<Remaining> rides = new ArrayList<>();

  /** An earlier ride, with those of its riders who still ride. */
  record Remaining(Ride ride, List<AuditRider> riders) {
    boolean isHired() {
      return PriceList.isHired(ride.getVehicle());
    }

    boolean mayContinueAs(Ride later) {
      return ride.getVehicle().equals(later.getVehicle())
          && AuditRider.shared(riders, AuditRider.of(later)) > 0;
    }
  }

  EarlierBooking(List<Ride> earlier, List<AuditRider> riders) {
    this.riders = riders;
    List<AuditRider> unclaimed = new ArrayList<>(riders);
    List<Ride> hiredFirst = new ArrayList<>(earlier);
    hiredFirst.sort(Comparator.comparing(ride -> !PriceList.isHired(ride.getVehicle())));
    for (Ride ride : hiredFirst) {
      List<AuditRider> remaining = new ArrayList<>();
      for (AuditRider rider : AuditRider.of(ride)) {
        if (unclaimed.remove(rider)) {
          remaining.add(rider);
        }
      }
      rides.add(new Remaining(ride, remaining));
    }
  }

  List<AuditRider> riders() {
    return riders;
  }

  List<Remaining> rides() {
    return rides;
  }

  /** The earlier ride that has this one's id. */
  Optional<Remaining> namesake(Ride later) {
    return rides.stream().filter(it -> it.ride().getId().equals(later.getId())).findFirst();
  }

  /** Those who had a seat in a vehicle, or those who had a fallback ride. */
  List<AuditRider> remaining(boolean hired) {
    return rides.stream()
        .filter(it -> it.isHired() == hired)
        .flatMap(it -> it.riders().stream())
        .toList();
  }

  /**
   * The trip as it was, if its riders are the same and its rides are still to be had at their
   * fares.
   */
  Optional<Rebooking> untouched(PriceList prices) {
    int seats = 0;
    long cost = 0;
    for (Remaining each : rides) {
      Ride ride = each.ride();
      int aboard = ride.getSeats().size();
      if (each.riders().size() < aboard
          || prices.withoutMinimum().price(ride.getVehicle(), aboard, ride.getStops().size())
              != ride.getCost()) {
        return Optional.empty();
      }
      seats += aboard;
      cost += ride.getCost();
    }
    boolean allowed = rides.stream().filter(Remaining::isHired).count() <= prices.mostVehicles();
    return allowed && seats == riders.size()
        ? Optional.of(new Rebooking(cost, 0, seats))
        : Optional.empty();
  }

  Rebooking rate(List<Ride> later) {
    long cost = 0;
    int unmoved = 0;
    List<AuditRider> driven = new ArrayList<>();
    for (Ride ride : later) {
      cost += ride.getCost();
      unmoved +=
          namesake(ride).map(it -> AuditRider.shared(it.riders(), AuditRider.of(ride))).orElse(0);
      if (PriceList.isHired(ride.getVehicle())) {
        driven.addAll(AuditRider.of(ride));
      }
    }
    List<AuditRider> seated = remaining(true);
    return new Rebooking(cost, seated.size() - AuditRider.shared(seated, driven), unmoved);
  }
}
