package org.wardline.transport.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Ride;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;

/**
 * Finds the mix with the best {@link MixRank} for a trip that has booked vehicles.
 *
 * <p>It decides in steps. First each booked vehicle is cancelled or takes a load, of any size, that
 * has one of its own riders. Then each town sends some riders their own way. Vehicles that are
 * hired anew carry the rest. The best way to go on is remembered for each step and each remainder.
 */
final class BookedMixSearch {
  // Together these cover every trip of up to 16 riders from 4 towns, which the audit relies on.
  private static final int MOST_REMAINDERS = 20_000;
  private static final long MOST_WORK = 8_000_000;

  /** A fallback fare at which the pricer gives a fallback ride only if no vehicle will do. */
  private static final long PROHIBITIVE = 1L << 50;

  private final TripFares trip;
  private final FareTable fares;
  private final FareTable vehiclesOnly;

  private final int[] all;
  private final int[] left;
  private final List<List<Choice>> steps = new ArrayList<>();
  private final Map<Position, Optional<Continuation>> known = new HashMap<>();

  private static final class Choice {
    private final int[] load;
    private final MixRank rank;
    private final @Nullable HiredVehicle vehicle;

    Choice(int[] load, MixRank rank, @Nullable HiredVehicle vehicle) {
      this.load = load;
      this.rank = rank;
      this.vehicle = vehicle;
    }
  }

  /** The largest number comes first, since the hashes would otherwise collide from step to step. */
  private record Position(int remainder, int step, int vehiclesLeft) {}

  /** The best from one step on. After the last step there is no choice. */
  private record Continuation(MixRank rank, @Nullable Choice first) {}

  private BookedMixSearch(TripFares trip, int[] riders) {
    this.trip = trip;
    this.fares = trip.fares();
    this.all = riders;
    this.left = riders.clone();
    FareTable.Vehicle never = new FareTable.Vehicle(FareTable.FALLBACK, 1, PROHIBITIVE, 1, 0, 1);
    this.vehiclesOnly =
        new FareTable(fares.vehicles(), never, fares.minPassengers(), fares.mostVehicles());
  }

  /** Empty if the trip is too large. */
  static Optional<List<HiredVehicle>> bestMix(
      TripFares trip, List<Ride> booked, List<TripRider> riders) {
    int[] counts = TripRider.byStop(riders.stream(), trip.stops());
    double remainders = Arrays.stream(counts).mapToDouble(n -> n + 1).reduce(1, (a, b) -> a * b);
    if (remainders > MOST_REMAINDERS || !trip.pricer().isExact(counts)) {
      return Optional.empty();
    }
    BookedMixSearch search = new BookedMixSearch(trip, counts);
    for (Ride vehicle : booked) {
      int[] own =
          TripRider.byStop(riders.stream().filter(it -> it.wasIn(vehicle.getId())), counts.length);
      search.addVehicleStep(vehicle, own, (int) remainders);
    }
    int[] seated = TripRider.byStop(riders.stream().filter(TripRider::hadSeat), counts.length);
    int[] ownWay = TripRider.byStop(riders.stream().filter(TripRider::hadFallback), counts.length);
    for (int stop = 0; stop < counts.length; stop++) {
      search.addFallbackStep(stop, seated[stop], ownWay[stop]);
    }
    return search.work((int) remainders) > MOST_WORK ? Optional.empty() : Optional.of(search.mix());
  }

  private void addVehicleStep(Ride vehicle, int[] own, int loads) {
    List<Choice> choices = new ArrayList<>();
    for (int number = 1; number < loads; number++) {
      int[] load = new int[all.length];
      int stayed = 0;
      for (int stop = 0, rest = number; stop < all.length; stop++) {
        load[stop] = rest % (all[stop] + 1);
        rest /= all[stop] + 1;
        stayed += Math.min(load[stop], own[stop]);
      }
      OptionalLong fare = stayed == 0 ? OptionalLong.empty() : trip.fareOf(vehicle, load);
      if (fare.isPresent()) {
        choices.add(
            new Choice(
                load,
                MixRank.of(fare.getAsLong(), 0, 0, stayed),
                HiredVehicle.booked(vehicle, load, fare.getAsLong())));
      }
    }
    if (!choices.isEmpty()) {
      choices.add(new Choice(new int[all.length], MixRank.NO_RIDES, null));
      steps.add(choices);
    }
  }

  /** Those who had a fallback ride are the first to take one, and those who had a seat the last. */
  private void addFallbackStep(int stop, int seated, int ownWay) {
    List<Choice> choices = new ArrayList<>();
    for (int rides = 0; rides <= all[stop]; rides++) {
      int[] load = new int[all.length];
      load[stop] = rides;
      int lost = Math.max(0, seated - (all[stop] - rides));
      MixRank rank =
          MixRank.of(
              rides * fares.fallbackFare(), lost, trip.leastSaving(), Math.min(rides, ownWay));
      choices.add(new Choice(load, rank, null));
    }
    steps.add(choices);
  }

  private long work(int remainders) {
    long work = 0;
    long reached = 1;
    for (List<Choice> choices : steps) {
      work += reached * choices.size();
      reached = Math.min(remainders, reached * choices.size());
    }
    return work;
  }

  private List<HiredVehicle> mix() {
    List<HiredVehicle> mix = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      Choice choice = requireNonNull(bestFrom(step, mix.size()).orElseThrow().first());
      board(choice, 1);
      if (choice.vehicle != null) {
        mix.add(choice.vehicle);
      }
    }
    mix.addAll(HiredVehicle.anew(newVehicles(mix.size()).cheapestRides(left)));
    return mix;
  }

  /** Empty if the riders who are left cannot all be carried. */
  private Optional<Continuation> bestFrom(int step, int hired) {
    int remainder = 0;
    for (int stop = 0; stop < all.length; stop++) {
      remainder = remainder * (all[stop] + 1) + left[stop];
    }
    Position position = new Position(remainder, step, fares.afterHiring(hired).mostVehicles());
    if (!known.containsKey(position)) {
      known.put(position, step == steps.size() ? hireForTheRest(hired) : choose(step, hired));
    }
    return requireNonNull(known.get(position));
  }

  private Optional<Continuation> choose(int step, int hired) {
    Continuation best = null;
    for (Choice choice : steps.get(step)) {
      int hiredAfter = choice.vehicle == null ? hired : hired + 1;
      if (hiredAfter > fares.mostVehicles() || !fits(choice)) {
        continue;
      }
      board(choice, 1);
      Optional<MixRank> rank =
          bestFrom(step + 1, hiredAfter).map(rest -> rest.rank().plus(choice.rank));
      board(choice, -1);
      if (rank.isPresent() && (best == null || rank.get().isBetterThan(best.rank()))) {
        best = new Continuation(rank.get(), choice);
      }
    }
    return Optional.ofNullable(best);
  }

  private Optional<Continuation> hireForTheRest(int hired) {
    long price = newVehicles(hired).price(left);
    return price >= PROHIBITIVE
        ? Optional.empty()
        : Optional.of(new Continuation(MixRank.of(price, 0, 0, 0), null));
  }

  private TripPricer newVehicles(int hired) {
    return trip.pricers().apply(vehiclesOnly.afterHiring(hired));
  }

  private boolean fits(Choice choice) {
    for (int stop = 0; stop < left.length; stop++) {
      if (choice.load[stop] > left[stop]) {
        return false;
      }
    }
    return true;
  }

  private void board(Choice choice, int sign) {
    for (int stop = 0; stop < left.length; stop++) {
      left[stop] -= sign * choice.load[stop];
    }
  }
}
