package org.wardline.bench.bound;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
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

/** A week in which people and trips each do as they like, and only prices tie them together. */
final class Relaxation {
  /** Prices settle at some tens of steps, whether fares or points make up most of the total. */
  private static final double STEPS_PER_FARE = 200;

  /** That of a run by default. Limits on load follow its own best rosters. */
  private static final long SEED = 1;

  private final double unitStep;
  private final List<PricedWard> wards = new ArrayList<>();
  private final List<PricedTrip> trips = new ArrayList<>();
  private final List<Price> prices = new ArrayList<>();

  Relaxation(WeekInput week) {
    if (week.hospital().getRepair() != null) {
      throw new IllegalArgumentException("The bound takes whole weeks, not repairs.");
    }
    double fare =
        week.hospital().getFares().stream().mapToLong(Fare::getBaseFare).average().orElse(0);
    unitStep = Math.max(Money.pointPrice(week.hospital()), fare / STEPS_PER_FARE);
    Map<List<Constraint>, Schedules> known = new HashMap<>();
    for (WardAlone ward : WardAlone.all(week, SEED)) {
      wards.add(new PricedWard(week.hospital(), ward, known));
    }
    TransportNetwork network = new TransportNetwork(week.hospital());
    Map<List<Slot>, List<Trip>> alike =
        network.trips().stream().collect(groupingBy(Trip::slots, LinkedHashMap::new, toList()));
    for (Line line : network.lines()) {
      List<List<Nurse>> byTown =
          line.towns().stream().map(this::residents).filter(it -> !it.isEmpty()).toList();
      if (!byTown.isEmpty()) {
        alike.forEach(
            (slots, same) ->
                trips.add(new PricedTrip(slots, same.size(), line.fares(same.get(0)), byTown)));
      }
    }
    wards.forEach(ward -> prices.addAll(ward.prices()));
    trips.forEach(trip -> prices.addAll(trip.prices()));
  }

  private List<Nurse> residents(Town town) {
    return wards.stream().flatMap(ward -> ward.staffFrom(town.getName()).stream()).toList();
  }

  List<PricedTrip> trips() {
    return trips;
  }

  /** Lets everybody choose. Whatever the prices, no week's total is below the result. */
  double solve() {
    double value = 0;
    for (PricedWard ward : wards) {
      value += ward.charge();
    }
    for (PricedTrip trip : trips) {
      value += trip.solve();
    }
    for (PricedWard ward : wards) {
      value += ward.letStaffChoose();
    }
    return value;
  }

  /** Moves every price against the last choices, by up to about so many unit steps. */
  void adjust(double step) {
    wards.forEach(ward -> ward.adjust(step * unitStep));
    trips.forEach(trip -> trip.adjust(step * unitStep));
  }

  double[] prices() {
    return prices.stream().mapToDouble(Price::value).toArray();
  }

  void setPrices(double[] values) {
    for (int i = 0; i < values.length; i++) {
      prices.get(i).set(values[i]);
    }
  }
}
