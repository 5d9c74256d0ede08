package org.wardline.transport.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Event;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;

/** The trips that a run booked, and their currency. */
record Settlement(String currency, List<TripBooked> trips) {
  /** Empty unless the events, in any order and with any repeats, hold all of it. */
  static Optional<Settlement> in(List<Event> eventsOfRun) {
    Map<Long, Object> deliveries = new HashMap<>();
    for (Event event : eventsOfRun) {
      if (event.getSender().equals(Address.TRANSPORT)
          && event.getRecipient().equals(Address.BILLING)) {
        deliveries.putIfAbsent(event.getDelivery(), event.getBody());
      }
    }
    List<TripBooked> trips = new ArrayList<>();
    for (long next = 0; deliveries.containsKey(next); next++) {
      if (deliveries.get(next) instanceof TripBooked trip) {
        trips.add(trip);
      } else if (deliveries.get(next) instanceof WeekSettled week) {
        return Optional.of(new Settlement(week.getCurrency(), trips));
      }
    }
    return Optional.empty();
  }

  Stream<BilledRide> ridesOn(List<LocalDate> days) {
    return trips.stream()
        .filter(trip -> days.contains(trip.getDay()))
        .flatMap(trip -> trip.getRides().stream().map(ride -> BilledRide.of(trip, ride, currency)));
  }
}
