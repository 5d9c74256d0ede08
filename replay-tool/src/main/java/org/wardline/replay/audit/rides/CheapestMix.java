package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.rides.PriceList.IMPOSSIBLE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.replay.audit.basis.Violation;

/**
 * The least that a trip can cost, by branch and bound.
 *
 * <p>If two rides are linked through towns in a ring, riders can change places round the ring until
 * one ride drops a town, and no fare rises. So some cheapest mix has no ring, and then one of its
 * rides empties all the towns that it enters but one. Only such rides are tried.
 */
final class CheapestMix {
  private static final int MOST_RIDERS = 1_000;
  private static final long MOST_TRIES = 2_000_000_000L;

  /** The price of one hired ride, or {@link PriceList#IMPOSSIBLE}. More stops never cost less. */
  interface Fares {
    long price(int aboard, int stops);
  }

  /** No mix is cheaper than the price. If it is reached, one costs just that. */
  private record Known(long price, boolean reached) {}

  private final Fares fares;
  private final long fallback;
  private final int vehicles;
  private @Nullable CheapestMix withOneFewer;
  private final Map<List<Integer>, Known> known = new HashMap<>();
  // Both by riders, then by towns.
  private long[][] rides = {{IMPOSSIBLE}};
  private long[][] lowerBounds = {{0}};
  private int mostAboard = 1;
  private int mostStops = 1;
  private long tries;

  /** At most so many vehicles are hired. Anyone may take a fallback ride instead. */
  CheapestMix(Fares fares, long fallback, int vehicles) {
    this.fares = fares;
    this.fallback = fallback;
    this.vehicles = vehicles;
  }

  /** For the riders that a hired vehicle leaves behind. */
  private CheapestMix afterHiring() {
    if (vehicles >= MOST_RIDERS) {
      return this;
    }
    if (withOneFewer == null) {
      withOneFewer = new CheapestMix(fares, fallback, vehicles - 1);
    }
    return withOneFewer;
  }

  /** Takes the riders of each town. */
  long price(int... riders) {
    int[] towns = occupied(riders);
    int total = Arrays.stream(towns).sum();
    require(total <= MOST_RIDERS, "a trip is too large for anyone to have proven its price");
    tabulate(total, towns.length);
    for (CheapestMix mix = this; mix != null; mix = mix.withOneFewer) {
      mix.tries = 0;
    }
    return search(towns, IMPOSSIBLE);
  }

  /** A quick figure that the price is never below. */
  long lowerBound(int... riders) {
    int[] towns = occupied(riders);
    int total = Arrays.stream(towns).sum();
    tabulate(total, towns.length);
    return lowerBounds[total][towns.length];
  }

  /** Returns the price if it is under the upper bound, and otherwise the upper bound or more. */
  private long search(int[] towns, long upperBound) {
    if (towns.length == 0) {
      return 0;
    }
    List<Integer> key = Arrays.stream(towns).boxed().toList();
    Known before = known.get(key);
    if (before != null && (before.reached() || before.price() >= upperBound)) {
      return before.price();
    }
    FirstRide first = new FirstRide(towns, upperBound, before == null ? 0 : before.price());
    first.emptyTowns(0, 0, 0);
    known.put(key, new Known(first.best, first.best < upperBound));
    return first.best;
  }

  private final class FirstRide {
    private final int[] left;
    private final int total;
    private final long lowerBound;
    private long best;

    FirstRide(int[] towns, long upperBound, long knownLowerBound) {
      left = towns.clone();
      total = Arrays.stream(towns).sum();
      lowerBound = Math.max(knownLowerBound, lowerBounds[total][towns.length]);
      best = upperBound;
    }

    /** Towns of one size are alike, so only the first of them that is left is ever tried. */
    private void emptyTowns(int from, int aboard, int emptied) {
      if (emptied >= mostStops) {
        return;
      }
      for (int town = from; town < left.length && best > lowerBound; town++) {
        int all = left[town];
        if (isFirstOfItsSize(town) && aboard + all <= mostAboard) {
          left[town] = 0;
          emptyTowns(town + 1, aboard + all, emptied + 1);
          consider(aboard + all, emptied + 1, left.length - emptied - 1);
          left[town] = all;
        }
      }
      for (int town = 0; town < left.length && best > lowerBound; town++) {
        int all = left[town];
        if (all > 1 && isFirstOfItsSize(town)) {
          for (int taken = Math.min(all - 1, mostAboard - aboard); taken > 0; taken--) {
            left[town] = all - taken;
            consider(aboard + taken, emptied + 1, left.length - emptied);
          }
          left[town] = all;
        }
      }
    }

    private boolean isFirstOfItsSize(int town) {
      return town == 0 || left[town] != left[town - 1];
    }

    private void consider(int aboard, int stops, int townsLeft) {
      if (++tries > MOST_TRIES) {
        throw new Violation("a trip is too large for anyone to have proven its price");
      }
      if (aboard == 1) {
        follow(fallback, CheapestMix.this, total - 1, townsLeft);
      }
      if (rides[aboard][stops] < IMPOSSIBLE) {
        follow(rides[aboard][stops], afterHiring(), total - aboard, townsLeft);
      }
    }

    private void follow(long price, CheapestMix rest, int riders, int towns) {
      if (price + rest.lowerBounds[riders][towns] < best) {
        best = Math.min(best, price + rest.search(occupied(left), best - price));
      }
    }
  }

  /** A lower bound keeps only the count of riders, and that every town needs a stop. */
  private void tabulate(int riders, int towns) {
    if (riders < lowerBounds.length && towns < lowerBounds[0].length) {
      return;
    }
    int rows = Math.max(riders + 1, lowerBounds.length);
    int columns = Math.max(towns + 1, lowerBounds[0].length);
    if (vehicles > 0 && vehicles < MOST_RIDERS) {
      afterHiring().tabulate(rows - 1, columns - 1);
    }
    rides = new long[rows][columns];
    lowerBounds = new long[rows][columns];
    Arrays.fill(lowerBounds[0], 1, columns, IMPOSSIBLE);
    for (int n = 1; n < rows; n++) {
      for (int stops = 1; stops < columns; stops++) {
        rides[n][stops] = stops <= n && vehicles > 0 ? fares.price(n, stops) : IMPOSSIBLE;
        if (rides[n][stops] < IMPOSSIBLE) {
          mostAboard = Math.max(mostAboard, n);
          mostStops = Math.max(mostStops, stops);
        }
      }
      for (int t = 0; t < columns; t++) {
        lowerBounds[n][t] = lowerBoundFromSmaller(n, t);
      }
    }
  }

  private long lowerBoundFromSmaller(int riders, int towns) {
    long least = Math.min(IMPOSSIBLE, fallback + lowerBounds[riders - 1][Math.max(0, towns - 1)]);
    for (int aboard = 1; vehicles > 0 && aboard <= Math.min(riders, mostAboard); aboard++) {
      for (int stops = 1; stops <= Math.min(mostStops, rides[0].length - 1); stops++) {
        long rest = afterHiring().lowerBounds[riders - aboard][Math.max(0, towns - stops)];
        least = Math.min(least, rides[aboard][stops] + rest);
      }
    }
    return least;
  }

  private static int[] occupied(int[] riders) {
    return Arrays.stream(riders).filter(count -> count > 0).sorted().toArray();
  }
}
