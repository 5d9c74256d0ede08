package org.wardline.transport.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.events.BookedSeat;
import org.wardline.events.Ride;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.PricedRide;

/**
 * Books an open trip of a plan that replaces another, so that as few rides as possible change.
 *
 * <p>Transport cannot tell riders of one ward, town and slot apart. If there are fewer of them now,
 * it takes the seats that were booked first to be the ones that are still needed.
 */
final class TripRebooking {
  private final TripFares trip;
  private final List<Ride> earlier;
  private final List<Ride> booked;
  // In order of their claim to a seat: those who had one, newcomers, those who had a fallback ride.
  private final List<TripRider> riders = new ArrayList<>();

  /** A trip's rides, whether they are proven the best, and how many riders lose their seat. */
  record Rebooked(List<SeatedRide> rides, boolean proven, int lostSeats) {}

  private record Seated(List<SeatedRide> rides, MixRank rank) {
    Rebooked proven(boolean proven) {
      return new Rebooked(rides, proven, rank.lostSeats());
    }
  }

  /** Takes the riders of each of the line's towns. */
  TripRebooking(TripFares trip, List<Ride> earlier, List<List<Rider>> waiting) {
    this.trip = trip;
    this.earlier = earlier;
    this.booked = earlier.stream().filter(TripRebooking::isVehicle).toList();
    List<TripRider> newcomers = new ArrayList<>();
    for (int stop = 0; stop < waiting.size(); stop++) {
      for (Rider rider : waiting.get(stop)) {
        newcomers.add(new TripRider(rider, stop, null, false));
      }
    }
    booked.forEach(ride -> riders.addAll(takeRidersOf(ride, newcomers)));
    List<TripRider> ownWay = new ArrayList<>();
    earlier.stream()
        .filter(ride -> !isVehicle(ride))
        .forEach(ride -> ownWay.addAll(takeRidersOf(ride, newcomers)));
    riders.addAll(newcomers);
    riders.addAll(ownWay);
  }

  private static boolean isVehicle(Ride ride) {
    return !ride.getVehicle().equals(FareTable.FALLBACK);
  }

  private static List<TripRider> takeRidersOf(Ride ride, List<TripRider> unplaced) {
    List<TripRider> taken = new ArrayList<>();
    for (BookedSeat seat : ride.getSeats()) {
      Optional<TripRider> found = unplaced.stream().filter(it -> it.rider().fits(seat)).findFirst();
      found.ifPresent(
          it -> {
            unplaced.remove(it);
            taken.add(new TripRider(it.rider(), it.stop(), ride.getId(), isVehicle(ride)));
          });
    }
    return taken;
  }

  /** For a week that is planned anew: the cheapest mix, as for any trip. */
  Rebooked cheapest() {
    int[] counts = byStop(riders);
    long least = trip.pricer().price(counts);
    boolean full =
        booked.stream().allMatch(it -> it.getSeats().size() >= trip.fares().minPassengers());
    boolean stays =
        isUnchanged() && full && earlier.stream().mapToLong(Ride::getCost).sum() <= least;
    return seat(stays ? asBooked() : cheapestFor(trip, riders))
        .proven(trip.pricer().isExact(counts));
  }

  /**
   * For a repair: booked vehicles may run below the minimum, and a seat is not lightly taken away.
   */
  Rebooked keepingVehicles(boolean wasProven) {
    if (isUnchanged()) {
      return seat(asBooked()).proven(wasProven);
    }
    Optional<List<HiredVehicle>> best = BookedMixSearch.bestMix(trip, booked, riders);
    if (best.isPresent()) {
      return seat(best.get()).proven(true);
    }
    if (riders.stream().noneMatch(TripRider::hadSeat)) {
      return cheapest();
    }
    Seated anew = seat(cheapestFor(trip, riders));
    Seated kept = seat(aroundFullestVehicles());
    return (anew.rank().isBetterThan(kept.rank()) ? anew : kept).proven(false);
  }

  /** Whether it has the same riders, and its rides can still be had at the same fares. */
  private boolean isUnchanged() {
    return riders.stream().allMatch(rider -> rider.ride() != null)
        && riders.size() == earlier.stream().mapToInt(ride -> ride.getSeats().size()).sum()
        && booked.size() <= trip.fares().mostVehicles()
        && earlier.stream()
            .allMatch(
                ride ->
                    trip.fareOf(ride, ownRiders(ride, riders))
                        .equals(OptionalLong.of(ride.getCost())));
  }

  private List<HiredVehicle> asBooked() {
    return booked.stream()
        .map(ride -> HiredVehicle.booked(ride, ownRiders(ride, riders), ride.getCost()))
        .toList();
  }

  /** Leaves the fullest vehicles as they are, until the rest of a large trip can be searched. */
  private List<HiredVehicle> aroundFullestVehicles() {
    List<HiredVehicle> mix = new ArrayList<>();
    List<TripRider> rest = new ArrayList<>(riders);
    Comparator<Ride> fullestFirst =
        Comparator.comparingInt(ride -> -Arrays.stream(ownRiders(ride, riders)).sum());
    for (Ride ride : booked.stream().sorted(fullestFirst).toList()) {
      int[] own = ownRiders(ride, rest);
      OptionalLong fare = trip.fareOf(ride, own);
      if (fare.isEmpty()
          || mix.size() == trip.fares().mostVehicles()
          || !rest.removeIf(it -> it.wasIn(ride.getId()))) {
        continue;
      }
      mix.add(HiredVehicle.booked(ride, own, fare.getAsLong()));
      Optional<List<HiredVehicle>> others =
          BookedMixSearch.bestMix(trip.afterHiring(mix.size()), booked, rest);
      if (others.isPresent()) {
        mix.addAll(others.get());
        return mix;
      }
    }
    mix.addAll(cheapestFor(trip.afterHiring(mix.size()), rest));
    return mix;
  }

  /**
   * Each vehicle continues a booked one of its kind, the pairs that can share most riders first.
   */
  private List<HiredVehicle> cheapestFor(TripFares fares, List<TripRider> some) {
    record Pair(int vehicle, String ride, int shared) {}
    List<HiredVehicle> mix =
        new ArrayList<>(HiredVehicle.anew(fares.pricer().cheapestRides(byStop(some))));
    List<Pair> pairs = new ArrayList<>();
    for (Ride ride : booked) {
      int[] own = ownRiders(ride, some);
      for (int vehicle = 0; vehicle < mix.size(); vehicle++) {
        PricedRide priced = mix.get(vehicle).priced();
        int shared =
            IntStream.range(0, own.length)
                .map(stop -> Math.min(own[stop], priced.riders().get(stop)))
                .sum();
        if (shared > 0 && priced.vehicle().equals(ride.getVehicle())) {
          pairs.add(new Pair(vehicle, ride.getId(), shared));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::shared).reversed());
    Set<String> continued = new HashSet<>();
    for (Pair pair : pairs) {
      HiredVehicle vehicle = mix.get(pair.vehicle());
      if (vehicle.continues() == null && continued.add(pair.ride())) {
        mix.set(pair.vehicle(), new HiredVehicle(vehicle.priced(), pair.ride()));
      }
    }
    return mix;
  }

  /** Every vehicle takes its own riders first. The rides that continue keep their order. */
  private Seated seat(List<HiredVehicle> mix) {
    List<TripRider> waiting = new ArrayList<>(riders);
    List<List<TripRider>> loads = new ArrayList<>();
    for (HiredVehicle vehicle : mix) {
      List<TripRider> aboard = new ArrayList<>();
      board(vehicle, aboard, waiting, rider -> rider.wasIn(vehicle.continues()));
      loads.add(aboard);
    }
    int stayed = riders.size() - waiting.size();
    List<SeatedRide> rides = new ArrayList<>();
    for (int i = 0; i < mix.size(); i++) {
      HiredVehicle vehicle = mix.get(i);
      board(vehicle, loads.get(i), waiting, rider -> true);
      List<Rider> aboard = loads.get(i).stream().map(TripRider::rider).toList();
      rides.add(
          new SeatedRide(
              vehicle.priced().vehicle(), vehicle.priced().cost(), aboard, vehicle.continues()));
    }
    for (TripRider alone : waiting) {
      String continues = alone.hadFallback() ? alone.ride() : null;
      rides.add(
          new SeatedRide(
              FareTable.FALLBACK, trip.fares().fallbackFare(), List.of(alone.rider()), continues));
      stayed += continues == null ? 0 : 1;
    }
    List<String> order = earlier.stream().map(Ride::getId).toList();
    rides.sort(
        Comparator.comparingInt(
            it -> it.continues() == null ? order.size() : order.indexOf(it.continues())));
    int lost = (int) waiting.stream().filter(TripRider::hadSeat).count();
    long fares = rides.stream().mapToLong(SeatedRide::cost).sum();
    return new Seated(rides, MixRank.of(fares, lost, trip.leastSaving(), stayed));
  }

  private void board(
      HiredVehicle vehicle,
      List<TripRider> aboard,
      List<TripRider> waiting,
      Predicate<TripRider> chosen) {
    int[] taken = byStop(aboard);
    for (Iterator<TripRider> queue = waiting.iterator(); queue.hasNext(); ) {
      TripRider rider = queue.next();
      if (chosen.test(rider) && taken[rider.stop()] < vehicle.priced().riders().get(rider.stop())) {
        taken[rider.stop()]++;
        aboard.add(rider);
        queue.remove();
      }
    }
  }

  private int[] ownRiders(Ride ride, List<TripRider> among) {
    return TripRider.byStop(among.stream().filter(it -> it.wasIn(ride.getId())), trip.stops());
  }

  private int[] byStop(List<TripRider> some) {
    return TripRider.byStop(some.stream(), trip.stops());
  }
}
