package org.wardline.replay.span;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingLong;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WardShare;
import org.wardline.events.BookedSeat;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;

/** All that a charge says of its ride, and the week under which it is billed. */
record ChargedRide(
    LocalDate week,
    String id,
    String line,
    String vehicle,
    String direction,
    Instant at,
    List<String> stops,
    String currency,
    long amount,
    Set<WardShare> shares) {

  /** The ride that a record charges, or takes back. */
  static ChargedRide of(RideCharge charge) {
    int sign = sign(charge);
    return new ChargedRide(
        charge.getWeek(),
        charge.getRide(),
        charge.getLine(),
        charge.getVehicle(),
        charge.getDirection(),
        charge.getAt(),
        List.copyOf(charge.getStops()),
        charge.getCurrency(),
        sign * charge.getAmount(),
        charge.getShares().stream()
            .map(it -> new WardShare(it.getWard(), it.getPassengers(), sign * it.getAmount()))
            .collect(toSet()));
  }

  static ChargedRide of(NamedRide named, SettledWeek plan) {
    Ride ride = named.ride();
    TripBooked trip = named.trip();
    Set<WardShare> shares =
        ride.getSeats().stream()
            .collect(groupingBy(BookedSeat::getWard, summarizingLong(BookedSeat::getShare)))
            .entrySet()
            .stream()
            .map(
                ward ->
                    new WardShare(
                        ward.getKey(), (int) ward.getValue().getCount(), ward.getValue().getSum()))
            .collect(toSet());
    return new ChargedRide(
        plan.settlement().getWeek(),
        ride.getId(),
        trip.getLine(),
        ride.getVehicle(),
        trip.getDirection().name().toLowerCase(Locale.ROOT),
        trip.getAt(),
        ride.getStops().stream().map(Stop::getTown).toList(),
        plan.hospital().getCurrency(),
        ride.getCost(),
        shares);
  }

  static int sign(RideCharge charge) {
    return charge.getKind() == ChargeKind.REVERSAL ? -1 : 1;
  }
}
