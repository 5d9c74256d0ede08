package org.wardline.ward.protocol.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.events.SeatAmounts;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.Roster;

/**
 * What the ward would pay for each commuter's seat: the cost of doing without one that it holds, or
 * the gain from one that it does not. They leave the ward sorted by town, with no word of whose.
 */
final class SeatValues {
  /** How much of the last value stays, so that all wards do not swing to and fro together. */
  private static final double INERTIA = 0.4;

  // These are multiples of the temperature. A flip cost comes from one trade, and a whole search
  // usually does better.
  private static final double EASIER_TO_LEAVE = 3;
  private static final double EASIER_TO_JOIN = 8;
  private static final double LOWEST_VALUE = -30;

  /** A seat that is worth this many fallback rides is sure to be had. */
  private static final int HIGHEST_IN_FALLBACKS = 3;

  /** What one person's seat in one slot is worth. */
  interface Valuation {
    double of(int person, int slot);
  }

  private final TransportNetwork network;
  private final Commutes commutes;
  private final double[][] values;
  private final double[] highestByTown;
  private boolean hasEarlier;

  SeatValues(TransportNetwork network, Commutes commutes) {
    this.network = network;
    this.commutes = commutes;
    this.values = new double[commutes.people()][network.week().slots().size()];
    this.highestByTown = new double[network.towns().size()];
    for (LineTown town : commutes.towns()) {
      highestByTown[town.index()] = (double) (HIGHEST_IN_FALLBACKS * highestFallbackFare(town));
    }
  }

  void forget() {
    hasEarlier = false;
  }

  /** Takes in what it would cost to add or drop each slot of each person in this roster. */
  void update(Roster roster, double[][] flipCosts, BalanceCredits credits, double temperature) {
    update(
        (person, slot) ->
            credits.of(person, slot)
                + (roster.works(person, slot)
                    ? flipCosts[person][slot] - EASIER_TO_LEAVE * temperature
                    : EASIER_TO_JOIN * temperature - flipCosts[person][slot]),
        INERTIA,
        temperature);
  }

  /** Takes in new values, and keeps so much of the last ones. */
  void update(Valuation valuation, double inertia, double temperature) {
    double kept = hasEarlier ? inertia : 0;
    for (LineTown town : commutes.towns()) {
      double highest = highestByTown[town.index()];
      for (int person : commutes.residents(town)) {
        for (int slot = 0; slot < values[person].length; slot++) {
          double value =
              Math.max(LOWEST_VALUE * temperature, Math.min(highest, valuation.of(person, slot)));
          values[person][slot] = kept * values[person][slot] + (1 - kept) * value;
        }
      }
    }
    hasEarlier = true;
  }

  /** None is reported as less than the least. */
  List<SeatAmounts> byTown(long least) {
    List<SeatAmounts> amounts = new ArrayList<>();
    for (LineTown town : commutes.towns()) {
      int[] residents = commutes.residents(town);
      SeatCurve curve = new SeatCurve(network, town, residents.length);
      long[] ascending = new long[residents.length];
      for (Slot slot : network.week().slots()) {
        Arrays.setAll(
            ascending, i -> Math.max(least, Math.round(values[residents[i]][slot.index()])));
        Arrays.sort(ascending);
        for (int seat = 0; seat < ascending.length; seat++) {
          curve.add(slot.index(), seat, ascending[ascending.length - 1 - seat]);
        }
      }
      amounts.add(curve.write());
    }
    return amounts;
  }

  private long highestFallbackFare(LineTown town) {
    return network.trips().stream()
        .mapToLong(trip -> town.line().fares(trip).fallback().fare(1))
        .reduce(0, Math::max);
  }
}
