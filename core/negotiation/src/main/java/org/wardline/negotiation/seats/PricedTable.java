package org.wardline.negotiation.seats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Seats;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.TransportNetwork.AlikeTrips;
import org.wardline.negotiation.week.Trip;

/**
 * Tries changes on a seats table at one slope, and says what each costs, in constant time. It
 * leaves the table itself alone. It is short-lived: it stays on its thread, and the table must not
 * change under it.
 */
public final class PricedTable {
  private final SeatsTable table;
  private final TransportNetwork network;
  private final double slope;
  private final int tripsPerLine;
  // Filled as they are touched, so that pricing one bid costs little in a large hospital.
  private final @Nullable PricedTrip[] trips;

  public PricedTable(SeatsTable table, double slope) {
    this.table = table;
    this.network = table.network();
    this.slope = slope;
    this.tripsPerLine = network.alikeTrips().size();
    this.trips = new PricedTrip[network.lines().size() * tripsPerLine];
  }

  /** Adds riders, or takes them off if the count is negative, and returns the change in price. */
  public long add(LineTown town, int slot, int count) {
    long change = 0;
    for (int trip : network.alikeTripsOf(slot)) {
      change += trip(town.line(), trip).add(town.stop(), count);
    }
    return change;
  }

  public long add(List<Seats> change) {
    long price = 0;
    for (Seats changed : change) {
      int slot = network.week().slot(changed.getDay(), changed.getShift()).index();
      price += add(network.town(changed.getTown()), slot, changed.getCount());
    }
    return price;
  }

  private PricedTrip trip(Line line, int index) {
    PricedTrip trip = trips[line.index() * tripsPerLine + index];
    if (trip == null) {
      AlikeTrips alike = network.alikeTrips().get(index);
      Trip first = alike.all().get(0);
      int closed = 0;
      for (Trip each : alike.all()) {
        closed += network.cutoffs().isClosed(line.name(), each) ? 1 : 0;
      }
      // A closed trip carries one more only by a fallback ride.
      long perRider = closed * line.fares(first).fallbackFare();
      TripPricer pricer = TripPricers.quick(line.fares(first), slope);
      trip =
          new PricedTrip(pricer, table.riders(line, first), alike.all().size() - closed, perRider);
      trips[line.index() * tripsPerLine + index] = trip;
    }
    return trip;
  }

  private static final class PricedTrip {
    private final TripPricer pricer;
    private final int[] riders;
    private final int times;
    private final long perRider;
    private long key;
    private long price;

    PricedTrip(TripPricer pricer, int[] riders, int times, long perRider) {
      this.pricer = pricer;
      this.riders = riders;
      this.times = times;
      this.perRider = perRider;
      this.key = pricer.key(riders);
      this.price = pricer.price(riders, key);
    }

    long add(int stop, int count) {
      key = pricer.changedKey(key, stop, riders[stop], riders[stop] + count);
      riders[stop] += count;
      long before = price;
      price = pricer.price(riders, key);
      return (price - before) * times + count * perRider;
    }
  }
}
