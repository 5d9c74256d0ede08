package org.wardline.ward.protocol.market;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.ward.compile.LoadLimit;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/**
 * What each shift of a commuter saves in later periods, if their load is kept even.
 *
 * <p>A night that they work now is one that they need not work later, so it earns about what a seat
 * for it usually costs. They then take their nights when seats are cheap, and keep their tolerance
 * for the weeks in which seats are dear.
 */
final class BalanceCredits {
  /** In seats of a full vehicle, for someone whose balance is even. */
  private static final double CREDIT = 1.3;

  /** The credit is so much larger when all the tolerance for fewer shifts has been spent. */
  private static final double RISE = 0.3;

  /** By person and slot, in minor units. */
  private final double[][] credits;

  BalanceCredits(WardState wardState) {
    TransportNetwork network = wardState.network();
    int shifts = wardState.problem().model().shifts();
    credits = new double[wardState.commutes().people()][network.week().slots().size()];
    for (LineTown town : wardState.commutes().towns()) {
      for (int person : wardState.commutes().residents(town)) {
        double[] unexplained = fullSeatPrices(network, town);
        for (LoadLimit limit : wardState.permittedRange().loadLimits(person)) {
          int[] slots =
              IntStream.range(0, unexplained.length)
                  .filter(slot -> limit.slots().anyOf(slot / shifts, 1L << (slot % shifts)))
                  .toArray();
          // A shift that is owed can be worked where its seat costs least, and no seat is credited
          // twice.
          double seat = Arrays.stream(slots).mapToDouble(slot -> unexplained[slot]).min().orElse(0);
          double spent =
              -limit.balance()
                  / Math.max(
                      1, Math.max(Math.abs(limit.balance()), (limit.most() - limit.least()) / 2.0));
          for (int slot : slots) {
            unexplained[slot] -= seat;
            credits[person][slot] += CREDIT * seat * (1 + RISE * spent);
          }
        }
      }
    }
  }

  double of(int person, int slot) {
    return credits[person][slot];
  }

  /** What it costs in later periods to work one roster instead of another. */
  long laterCost(Roster from, Roster to) {
    return Math.round(earnedBy(from) - earnedBy(to));
  }

  SeatPrices takenOff(SeatPrices prices) {
    return new SeatPrices() {
      @Override
      public boolean commutes(int person) {
        return prices.commutes(person);
      }

      @Override
      public int line(int person) {
        return prices.line(person);
      }

      @Override
      public double board(int person, int slot) {
        return prices.board(person, slot) - credits[person][slot];
      }

      @Override
      public double leave(int person, int slot) {
        return prices.leave(person, slot) + credits[person][slot];
      }
    };
  }

  private double earnedBy(Roster roster) {
    double sum = 0;
    for (int person = 0; person < credits.length; person++) {
      for (int slot = 0; slot < credits[person].length; slot++) {
        sum += credits[person][slot] != 0 && roster.works(person, slot) ? credits[person][slot] : 0;
      }
    }
    return sum;
  }

  private static double[] fullSeatPrices(TransportNetwork network, LineTown town) {
    double[] prices = new double[network.week().slots().size()];
    for (Trip trip : network.trips()) {
      FareTable fares = town.line().fares(trip);
      double seat =
          fares.vehicles().stream()
              .mapToDouble(it -> (double) it.fare(1) / it.seats())
              .reduce((double) fares.fallback().fare(1), Math::min);
      for (Slot slot : trip.slots()) {
        prices[slot.index()] += seat;
      }
    }
    return prices;
  }
}
