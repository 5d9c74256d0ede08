package org.wardline.bench.bound;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.bench.start.WardAlone;
import org.wardline.events.Fare;
import org.wardline.events.Town;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.rostering.model.Constraint;

/** A week in which wards and trips each do as they like, and only prices tie them together. */
final class PricedWeek {
  /** Prices settle at some tens of units, whether fares or points make up most of the total. */
  private static final double UNITS_PER_FARE = 200;

  private static final int ROUNDS_PER_SPLIT = 4;

  private final double unit;
  private final List<PricedWard> wards = new ArrayList<>();
  private final List<WardCases> cases;
  private final List<PricedTrip> trips = new ArrayList<>();
  private final List<Price> prices = new ArrayList<>();
  private int rounds;

  /** The own best rosters are those of a run with the seed. */
  PricedWeek(WeekInput week, long seed) {
    if (week.hospital().getRepair() != null) {
      throw new IllegalArgumentException("The bound takes whole weeks, not repairs.");
    }
    double fare =
        week.hospital().getFares().stream().mapToLong(Fare::getBaseFare).average().orElse(0);
    unit = Math.max(Money.pointPrice(week.hospital()), fare / UNITS_PER_FARE);
    Map<List<Constraint>, Schedules> known = new HashMap<>();
    for (WardAlone ward : WardAlone.all(week, seed)) {
      wards.add(new PricedWard(ward, Money.pointPrice(week.hospital()), unit, known));
    }
    TransportNetwork network = new TransportNetwork(week.hospital());
    Map<List<Slot>, List<Trip>> alike =
        network.trips().stream().collect(groupingBy(Trip::slots, LinkedHashMap::new, toList()));
    List<CrewCeiling> ceilings = wards.stream().flatMap(ward -> ward.ceilings().stream()).toList();
    for (Line line : network.lines()) {
      List<List<PricedPerson>> byTown =
          line.towns().stream().map(this::residents).filter(it -> !it.isEmpty()).toList();
      if (!byTown.isEmpty()) {
        alike.forEach(
            (slots, same) ->
                trips.add(
                    new PricedTrip(slots, same.size(), line.fares(same.get(0)), byTown, ceilings)));
      }
    }
    cases = wards.stream().map(WardCases::new).toList();
    trips.forEach(trip -> prices.addAll(trip.prices()));
  }

  private List<PricedPerson> residents(Town town) {
    return wards.stream().flatMap(ward -> ward.staffFrom(town.getName()).stream()).toList();
  }

  List<PricedTrip> trips() {
    return trips;
  }

  /** Whatever the prices, no week within the trips' confines has a total below the result. */
  double bound() {
    return letTripsChoose() + cases.stream().mapToDouble(WardCases::bound).sum();
  }

  /**
   * Lets everybody choose, and moves the prices of rides against that by up to about so many units.
   */
  void improve(double step) {
    letTripsChoose();
    boolean split = rounds++ % ROUNDS_PER_SPLIT == 0;
    cases.forEach(ward -> ward.choose(split));
    trips.forEach(trip -> trip.adjust(step * unit));
  }

  /** Like {@link #improve}, but quicker and rougher: the wards' own prices only take a step too. */
  void warmUp(double step) {
    letTripsChoose();
    for (PricedWard ward : wards) {
      ward.letStaffChoose();
      ward.adjust(step * unit);
    }
    trips.forEach(trip -> trip.adjust(step * unit));
  }

  private double letTripsChoose() {
    wards.forEach(ward -> ward.staff().forEach(person -> Arrays.fill(person.rides, 0)));
    double cost = 0;
    for (PricedTrip trip : trips) {
      cost += trip.solve();
    }
    return cost;
  }

  /** Those of the trips. The wards find their own anew each time. */
  double[] prices() {
    return prices.stream().mapToDouble(Price::value).toArray();
  }

  void setPrices(double[] values) {
    for (int i = 0; i < values.length; i++) {
      prices.get(i).set(values[i]);
    }
  }
}
