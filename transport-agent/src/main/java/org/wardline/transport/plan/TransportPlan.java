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
  private final Map<String, WardAgreement> holdings;
  private final List<TripBooked> trips;

  TransportPlan(RideBooker booking, Map<String, WardAgreement> holdings) {
    this.holdings = new LinkedHashMap<>(holdings);
    Map<String, List<Seats>> seats = new LinkedHashMap<>();
    holdings.forEach((ward, holding) -> seats.put(ward, holding.changes()));
    this.trips = booking.book(seats);
  }

  /** Empty for a ward that never answered. */
  public Optional<WardAgreement> holding(String ward) {
    return Optional.ofNullable(holdings.get(ward));
  }

  public List<TripBooked> trips() {
    return trips;
  }

  public long transportCost() {
    return trips.stream().flatMap(trip -> trip.getRides().stream()).mapToLong(Ride::getCost).sum();
  }

  double total(double pointPrice) {
    return transportCost()
        + pointPrice * holdings.values().stream().mapToLong(WardAgreement::points).sum();
  }
}
