package org.wardline.transport.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.events.TripBooked;

/** One draft for each ward, and the rides that serve them all. */
public final class TransportPlan {
  private final Map<String, WardAgreement> agreements;
  private final List<TripBooked> trips;
  private final long leastSaving;

  TransportPlan(RideBooker booker, Map<String, WardAgreement> agreements) {
    this.agreements = new LinkedHashMap<>(agreements);
    Map<String, List<Seats>> seats = new LinkedHashMap<>();
    agreements.forEach((ward, agreement) -> seats.put(ward, agreement.changes()));
    List<RideBooker.Booking> bookings = booker.book(seats);
    this.trips = bookings.stream().map(RideBooker.Booking::trip).toList();
    this.leastSaving = bookings.stream().mapToLong(RideBooker.Booking::leastSaving).sum();
  }

  /** What the seats that it takes away at short notice must save, in hundredths of a minor unit. */
  long leastSaving() {
    return leastSaving;
  }

  /** Empty for a ward that never answered. */
  public Optional<WardAgreement> agreement(String ward) {
    return Optional.ofNullable(agreements.get(ward));
  }

  public List<TripBooked> trips() {
    return trips;
  }

  public long transportCost() {
    return trips.stream().flatMap(trip -> trip.getRides().stream()).mapToLong(Ride::getCost).sum();
  }

  double total(double pointPrice) {
    return transportCost()
        + pointPrice * agreements.values().stream().mapToLong(WardAgreement::points).sum();
  }
}
