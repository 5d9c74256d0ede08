package org.wardline.transport.protocol.market;

import static java.util.Comparator.comparingLong;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What seats on one trip are worth to everybody else.
 *
 * <p>The trip's <em>surplus</em> is the value of its riders less the cost of carrying them, for the
 * best choice of riders. A ward's seat is priced at the surplus that the others lose by it. So a
 * seat in a full vehicle costs the value of the rider whom it pushes out, and the first seat in a
 * vehicle that is not hired yet costs only what the others who want it would not cover.
 */
final class TripForecast {
  /** What one ward would pay for one more seat. */
  record SeatValue(String ward, long value) {}

  private static final long IMPOSSIBLE = Long.MIN_VALUE / 4;

  private final SeatValue[][] seatValues;
  private final int mostRiders;
  private final SoftMax max;

  /** By town and its riders: the best value of so many. */
  private final long[][] sums;

  /** By town and its riders: the best value of the other towns' riders, less the whole cost. */
  private final long[][] rest;

  /**
   * Takes time in proportion to the values, the towns and the riders.
   *
   * @param seatValuesByTown in any order
   * @param mostRiders no fewer than any one ward may ask about
   */
  TripForecast(
      List<List<SeatValue>> seatValuesByTown,
      int mostRiders,
      TripCostEstimates costs,
      SoftMax max) {
    this.max = max;
    int towns = seatValuesByTown.size();
    this.mostRiders = mostRiders;
    seatValues = new SeatValue[towns][];
    for (int town = 0; town < towns; town++) {
      seatValues[town] = seatValuesByTown.get(town).toArray(SeatValue[]::new);
      Arrays.sort(seatValues[town], comparingLong(seatValue -> -seatValue.value()));
    }
    sums = new long[towns][];
    Arrays.setAll(sums, town -> sums(town, null));
    // Both tables are by the towns entered and the riders taken so far.
    long[][][] after = new long[towns][][];
    for (int town = towns - 1; town >= 0; town--) {
      after[town] = town == towns - 1 ? costsOf(costs) : lookAhead(town + 1, after[town + 1]);
    }
    rest = new long[towns][];
    long[][] before = table(0);
    before[0][0] = 0;
    for (int town = 0; town < towns; town++) {
      rest[town] = join(before, after[town]);
      before = include(town, before);
    }
  }

  /** The price of the ward's first seat from the town, its second, and so on. */
  long[] prices(String ward, int town, int seats) {
    long[] prices = new long[seats];
    long[] others = hasValues(ward, town) ? sums(town, ward) : sums[town];
    long before = surplus(others, town, 0);
    for (int seat = 0; seat < seats; seat++) {
      long after = surplus(others, town, seat + 1);
      prices[seat] = before - after;
      before = after;
    }
    return prices;
  }

  private boolean hasValues(String ward, int town) {
    for (SeatValue seatValue : seatValues[town]) {
      if (seatValue.ward().equals(ward)) {
        return true;
      }
    }
    return false;
  }

  /** If the ward takes just so many seats from the town, and pays nothing for them. */
  private long surplus(long[] others, int town, int seats) {
    long best = rest[town][seats];
    for (int taken = 1; taken < others.length && seats + taken <= mostRiders; taken++) {
      best = max.of(best, others[taken] + rest[town][seats + taken]);
    }
    return best;
  }

  /** The best value of no rider from the town, of one, and so on. */
  private long[] sums(int town, @Nullable String leftOut) {
    long[] best = new long[Math.min(mostRiders, seatValues[town].length) + 1];
    int riders = 0;
    for (SeatValue seatValue : seatValues[town]) {
      if (!seatValue.ward().equals(leftOut)) {
        if (riders + 1 < best.length) {
          best[++riders] = IMPOSSIBLE;
        }
        for (int taken = riders; taken > 0; taken--) {
          best[taken] = max.of(best[taken], best[taken - 1] + seatValue.value());
        }
      }
    }
    return Arrays.copyOf(best, riders + 1);
  }

  private long[][] costsOf(TripCostEstimates costs) {
    long[][] table = table(seatValues.length);
    table[0][0] = 0;
    for (int entered = 1; entered < table.length; entered++) {
      for (int riders = entered; riders <= mostRiders; riders++) {
        table[entered][riders] = -costs.of(riders, entered);
      }
    }
    return table;
  }

  /** The best surplus to come from this town on, given that from the next town on. */
  private long[][] lookAhead(int town, long[][] later) {
    long[][] table = table(town);
    for (int entered = 0; entered <= town; entered++) {
      long[] row = table[entered];
      System.arraycopy(later[entered], 0, row, 0, row.length);
      for (int taken = 1; taken < sums[town].length; taken++) {
        long value = sums[town][taken];
        for (int riders = entered; riders + taken <= mostRiders; riders++) {
          row[riders] = max.of(row[riders], value + later[entered + 1][riders + taken]);
        }
      }
    }
    return table;
  }

  /** The best value up to this town, given that up to the town before. */
  private long[][] include(int town, long[][] earlier) {
    long[][] table = table(town + 1);
    for (int entered = town; entered >= 0; entered--) {
      System.arraycopy(earlier[entered], 0, table[entered], 0, mostRiders + 1);
      long[] row = table[entered + 1];
      for (int taken = 1; taken < sums[town].length; taken++) {
        long value = sums[town][taken];
        for (int riders = entered; riders + taken <= mostRiders; riders++) {
          row[riders + taken] = max.of(row[riders + taken], value + earlier[entered][riders]);
        }
      }
    }
    return table;
  }

  private long[] join(long[][] before, long[][] after) {
    long[] best = table(0)[0];
    for (int entered = 0; entered < before.length; entered++) {
      for (int riders = entered; riders <= mostRiders; riders++) {
        long value = before[entered][riders];
        for (int taken = 0; value > IMPOSSIBLE / 2 && riders + taken <= mostRiders; taken++) {
          long surplus = value + after[entered + Math.min(taken, 1)][riders + taken];
          best[taken] = max.of(best[taken], surplus);
        }
      }
    }
    return best;
  }

  private long[][] table(int mostEntered) {
    long[][] table = new long[mostEntered + 1][mostRiders + 1];
    for (long[] row : table) {
      Arrays.fill(row, IMPOSSIBLE);
    }
    return table;
  }
}
