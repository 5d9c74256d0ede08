package org.wardline.reports.view;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.BookedSeat;
import org.wardline.events.Contact;
import org.wardline.events.Direction;
import org.wardline.events.Stop;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;

/**
 * One person's way to a shift, or home from it.
 *
 * @param place the town, after the person's pickup point if they have one
 * @param atHospital when the vehicle reaches or leaves the hospital
 * @param inTown when the vehicle is in the person's town
 * @param share the person's part of the cost, in minor units
 */
public record Journey(
    String ride,
    String vehicle,
    boolean isFallback,
    String town,
    String place,
    Instant atHospital,
    Instant inTown,
    long share) {

  record Key(String ward, String person, LocalDate day, String shift, Direction way) {}

  static Map<Key, Journey> index(List<NamedRide> rides) {
    Map<Key, Journey> journeys = new HashMap<>();
    for (NamedRide ride : rides) {
      Direction way = ride.trip().getDirection();
      for (Passenger passenger : ride.passengers()) {
        BookedSeat seat = passenger.seat();
        String person = passenger.person().getId();
        journeys.put(
            new Key(seat.getWard(), person, seat.getDay(), seat.getShift(), way),
            of(ride, passenger));
      }
    }
    return journeys;
  }

  private static Journey of(NamedRide named, Passenger passenger) {
    BookedSeat seat = passenger.seat();
    Stop stop =
        named.ride().getStops().stream()
            .filter(each -> each.getTown().equals(seat.getTown()))
            .findFirst()
            .orElseThrow();
    return new Journey(
        named.ride().getId(),
        named.ride().getVehicle(),
        named.isFallback(),
        stop.getTown(),
        Optional.ofNullable(passenger.person().getContact())
                .map(Contact::getPickupPoint)
                .map(it -> it + ", ")
                .orElse("")
            + stop.getTown(),
        named.atHospital(),
        stop.getAt(),
        seat.getShare());
  }
}
