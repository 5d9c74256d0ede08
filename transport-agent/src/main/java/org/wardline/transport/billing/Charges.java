package org.wardline.transport.billing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WardShare;
import org.wardline.billing.WeekTotals;
import org.wardline.events.BookedSeat;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;

/** Writes the billing records of one run. */
record Charges(String run, WeekSettled week) {
  /** The rides of any revision, as this run would charge them. Equal rides give equal charges. */
  List<RideCharge> of(List<TripBooked> trips, String currency) {
    List<RideCharge> charges = new ArrayList<>();
    for (TripBooked trip : trips) {
      for (Ride ride : trip.getRides()) {
        charges.add(
            new RideCharge(
                run + "/charge/" + ride.getId(),
                ChargeKind.CHARGE,
                week.getHospital(),
                week.getWeek(),
                week.getRevision(),
                run,
                ride.getId(),
                trip.getLine(),
                ride.getVehicle(),
                trip.getDirection().name().toLowerCase(Locale.ROOT),
                trip.getAt(),
                ride.getStops().stream().map(Stop::getTown).toList(),
                currency,
                ride.getCost(),
                shares(ride)));
      }
    }
    return charges;
  }

  RideCharge reversal(RideCharge charge) {
    return RideCharge.newBuilder(charge)
        .setId(run + "/reversal/" + charge.getRide())
        .setKind(ChargeKind.REVERSAL)
        .setAmount(-charge.getAmount())
        .setShares(
            charge.getShares().stream()
                .map(s -> new WardShare(s.getWard(), s.getPassengers(), -s.getAmount()))
                .toList())
        .build();
  }

  WeekTotals totals(List<RideCharge> plan) {
    List<WardShare> shares = plan.stream().flatMap(charge -> charge.getShares().stream()).toList();
    return new WeekTotals(
        week.getHospital(),
        week.getWeek(),
        week.getRevision(),
        run,
        week.getCurrency(),
        plan.stream().mapToLong(RideCharge::getAmount).sum(),
        subtotals(plan, RideCharge::getLine, RideCharge::getAmount),
        subtotals(shares, WardShare::getWard, WardShare::getAmount));
  }

  private static List<WardShare> shares(Ride ride) {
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

  private static <T> List<Subtotal> subtotals(
      List<T> items, Function<T, String> name, ToLongFunction<T> amount) {
    return items.stream()
        .collect(groupingBy(name, TreeMap::new, summingLong(amount)))
        .entrySet()
        .stream()
        .map(sum -> new Subtotal(sum.getKey(), sum.getValue()))
        .toList();
  }
}
