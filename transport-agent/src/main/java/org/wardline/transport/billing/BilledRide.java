package org.wardline.transport.billing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WardShare;
import org.wardline.events.BookedSeat;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.log.calendar.BilledWeek;

/** All that a charge says of its ride. Rides that are equal in this need no new charge. */
record BilledRide(
    String id,
    String line,
    String vehicle,
    String direction,
    Instant at,
    List<String> stops,
    String currency,
    long amount,
    List<WardShare> shares) {

  static BilledRide of(TripBooked trip, Ride ride, String currency) {
    return new BilledRide(
        ride.getId(),
        trip.getLine(),
        ride.getVehicle(),
        trip.getDirection().name().toLowerCase(Locale.ROOT),
        trip.getAt(),
        ride.getStops().stream().map(Stop::getTown).toList(),
        currency,
        ride.getCost(),
        sharesOf(ride));
  }

  /** The ride that a record charges or reverses. */
  static BilledRide of(RideCharge charge) {
    int sign = sign(charge.getKind());
    return new BilledRide(
        charge.getRide(),
        charge.getLine(),
        charge.getVehicle(),
        charge.getDirection(),
        charge.getAt(),
        List.copyOf(charge.getStops()),
        charge.getCurrency(),
        sign * charge.getAmount(),
        times(sign, charge.getShares()));
  }

  static int sign(ChargeKind kind) {
    return kind == ChargeKind.CHARGE ? 1 : -1;
  }

  RideCharge toRecord(String recordId, ChargeKind kind, BilledWeek bill) {
    return RideCharge.newBuilder()
        .setId(recordId)
        .setKind(kind)
        .setHospital(bill.hospital())
        .setWeek(bill.week())
        .setRevision(bill.revision())
        .setRun(bill.run())
        .setRide(id)
        .setLine(line)
        .setVehicle(vehicle)
        .setDirection(direction)
        .setAt(at)
        .setStops(stops)
        .setCurrency(currency)
        .setAmount(sign(kind) * amount)
        .setShares(times(sign(kind), shares))
        .build();
  }

  private static List<WardShare> times(int sign, List<WardShare> shares) {
    return shares.stream()
        .map(
            share ->
                new WardShare(share.getWard(), share.getPassengers(), sign * share.getAmount()))
        .toList();
  }

  private static List<WardShare> sharesOf(Ride ride) {
    Map<String, List<BookedSeat>> byWard =
        ride.getSeats().stream().collect(groupingBy(BookedSeat::getWard, TreeMap::new, toList()));
    List<WardShare> shares = new ArrayList<>();
    byWard.forEach(
        (ward, seats) -> {
          long amount = seats.stream().mapToLong(BookedSeat::getShare).sum();
          shares.add(new WardShare(ward, seats.size(), amount));
        });
    return shares;
  }
}
