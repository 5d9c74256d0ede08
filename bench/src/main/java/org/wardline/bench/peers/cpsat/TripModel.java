package org.wardline.bench.peers.cpsat;

import static org.wardline.bench.peers.cpsat.HintedModel.sum;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.FareTable.Vehicle;
import org.wardline.negotiation.fares.PricedRide;
import org.wardline.negotiation.fares.TripPricers;

/**
 * One trip's part of the model. It counts the vehicles of each type that enter each set of towns,
 * so it has no symmetry to break. Nor does it seat anybody: by Hall's theorem the riders fit if
 * every set of towns has seats enough in the vehicles that enter it, and riders enough for the
 * vehicles that enter no other. Sets of towns are bits.
 */
final class TripModel {
  /** The model doubles with each one. */
  private static final int MOST_TOWNS = 8;

  private record Route(Vehicle vehicle, int towns, IntVar count) {}

  private final HintedModel model;
  private final FareTable fares;
  private final List<List<BoolVar>> riders;
  private final List<Route> routes = new ArrayList<>();
  private final List<IntVar> fallbacks = new ArrayList<>();
  private final LinearExprBuilder cost = LinearExpr.newBuilder();

  /** The hint's cheapest mix, less the rides that have been given to a route. */
  private final List<PricedRide> hinted;

  /** Takes, for each town, the assignments that need a seat. */
  TripModel(HintedModel model, FareTable fares, List<List<BoolVar>> riders) {
    if (riders.size() > MOST_TOWNS) {
      throw new IllegalArgumentException(
          "The CP-SAT model takes at most " + MOST_TOWNS + " inhabited towns on a line.");
    }
    this.model = model;
    this.fares = fares;
    this.riders = riders;
    int[] atStart = riders.stream().mapToInt(town -> (int) model.hint(sum(town))).toArray();
    hinted = new ArrayList<>(TripPricers.quick(fares, 0).cheapestRides(atStart));
    int sets = 1 << riders.size();
    for (Vehicle vehicle : fares.vehicles()) {
      IntStream.range(1, sets).forEach(towns -> addRoute(vehicle, towns));
    }
    IntStream.range(0, riders.size()).forEach(this::addTown);
    IntStream.range(1, sets).forEach(this::addFit);
  }

  /** In minor units. */
  LinearExpr cost() {
    return cost.build();
  }

  /**
   * A vehicle need not stop in all its towns, so a route that could add one for free is left out.
   */
  private void addRoute(Vehicle vehicle, int towns) {
    int stops = Integer.bitCount(towns);
    int mostStops = Math.min(vehicle.maxStops(), riders.size());
    long fare = vehicle.fare(stops);
    if (stops > mostStops || (stops < mostStops && vehicle.fare(stops + 1) == fare)) {
      return;
    }
    int before = hinted.size();
    hinted.removeIf(
        ride ->
            ride.vehicle().equals(vehicle.name())
                && ride.cost() == fare
                && each(~towns).allMatch(town -> ride.riders().get(town) == 0));
    int hint = before - hinted.size();
    int enough = (mostRiders(towns) + vehicle.seats() - 1) / vehicle.seats();
    IntVar count = model.upTo(Math.max(enough, hint), hint);
    routes.add(new Route(vehicle, towns, count));
    cost.addTerm(count, fare);
  }

  private void addTown(int town) {
    int hint = hinted.stream().mapToInt(ride -> ride.riders().get(town)).sum();
    IntVar fallback = model.upTo(riders.get(town).size(), hint);
    fallbacks.add(fallback);
    cost.addTerm(fallback, fares.fallback().fare(1));
    // Implied, but without it the relaxation carries one rider in a fraction of a vehicle.
    LinearExprBuilder rides = LinearExpr.newBuilder().add(fallback);
    routes.stream().filter(it -> (it.towns >> town & 1) != 0).forEach(it -> rides.add(it.count));
    riders.get(town).forEach(rider -> model.cp.addLessOrEqual(rider, rides));
  }

  private void addFit(int towns) {
    LinearExprBuilder aboard = LinearExpr.newBuilder();
    each(towns).forEach(town -> aboard.add(sum(riders.get(town))).addTerm(fallbacks.get(town), -1));
    LinearExprBuilder most = LinearExpr.newBuilder();
    LinearExprBuilder least = LinearExpr.newBuilder();
    for (Route route : routes) {
      most.addTerm(route.count, Math.min(route.vehicle.seats(), mostRiders(route.towns & towns)));
      least.addTerm(route.count, (route.towns & ~towns) == 0 ? fares.minPassengers() : 0);
    }
    model.cp.addLessOrEqual(aboard, most);
    model.cp.addGreaterOrEqual(aboard, least);
  }

  private int mostRiders(int towns) {
    return each(towns).map(town -> riders.get(town).size()).sum();
  }

  private IntStream each(int towns) {
    return IntStream.range(0, riders.size()).filter(town -> (towns >> town & 1) != 0);
  }
}
