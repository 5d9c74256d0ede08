package org.wardline.transport.protocol.market;

import static java.util.Comparator.comparingLong;

import java.util.Arrays;
import java.util.List;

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

  /** By town and its riders: the best value of the other towns' riders, less the whole cost. */
  private final long[][] rest;

  /**
   * Takes time in proportion to the values, the towns and the riders.
   *
   * @param seatValuesByTown in any order
   * @param mostRiders no fewer than any one ward may ask about
   */
  TripForecast(List<List<SeatValue>> seatValuesByTown, int mostRiders, TripCostEstimates costs) {
    int towns = seatValuesByTown.size();
    this.mostRiders = mostRiders;
    seatValues = new SeatValue[towns][];
    for (int town = 0; town < towns; town++) {
      seatValues[town] = seatValuesByTown.get(town).toArray(SeatValue[]::new);
      Arrays.sort(seatValues[town], comparingLong(seatValue -> -seatValue.value()));
    }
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
    Arrays.setAll(prices, seat -> surplus(ward, town, seat) - surplus(ward, town, seat + 1));
    return prices;
  }

  /** If the ward takes just so many seats from the town, and pays nothing for them. */
  private long surplus(String ward, int town, int seats) {
    long best = rest[town][seats];
    long value = 0;
    int riders = seats;
    for (SeatValue seatValue : seatValues[town]) {
      if (!seatValue.ward().equals(ward) && ++riders <= mostRiders) {
        value += seatValue.value();
        best = Math.max(best, value + rest[town][riders]);
      }
    }
    return best;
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
      long value = 0;
      for (int taken = 1; taken <= seatValues[town].length; taken++) {
        value += seatValues[town][taken - 1].value();
        for (int riders = entered; riders + taken <= mostRiders; riders++) {
          row[riders] = Math.max(row[riders], value + later[entered + 1][riders + taken]);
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
      long value = 0;
      for (int taken = 1; taken <= seatValues[town].length; taken++) {
        value += seatValues[town][taken - 1].value();
        for (int riders = entered; riders + taken <= mostRiders; riders++) {
          row[riders + taken] = Math.max(row[riders + taken], value + earlier[entered][riders]);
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
        for (int taken = 0; value >= 0 && riders + taken <= mostRiders; taken++) {
          long surplus = value + after[entered + Math.min(taken, 1)][riders + taken];
          best[taken] = Math.max(best[taken], surplus);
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
