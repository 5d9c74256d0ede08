package org.wardline.ward.protocol.market;

import static java.util.Objects.requireNonNull;

import org.wardline.negotiation.seats.LineTown;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/**
 * Makes a ward's likeliest roster legal and brings it into the permitted range, with few other
 * seats. The other wards have planned around those that it has.
 */
final class RosterMender {
  /**
   * Short searches, each at a higher price for a point, so that it wins back little more than it
   * must.
   */
  private static final int MOST_SEARCHES = 40;

  private static final double WORK = 0.03;
  private static final double PRICE_RISE = 1.12;

  // These are multiples of the tariff's temperature.
  private static final double HEAT = 0.3;
  private static final double LEAST_POINT_PRICE = 0.5;
  private static final double SURCHARGE = 100;

  private final WardState wardState;
  private final Roster likeliest;
  private final double[][][] quotes;
  private final double temperature;

  /** The quotes are by town, slot and seat. */
  RosterMender(WardState wardState, Roster likeliest, double[][][] quotes, double temperature) {
    this.wardState = wardState;
    this.likeliest = likeliest;
    this.quotes = quotes;
    this.temperature = temperature;
  }

  /** The agreed roster if it fails. */
  Roster mend() {
    SeatPrices prices = new FurtherSeats();
    double pointPrice = Math.max(wardState.pointPrice(), LEAST_POINT_PRICE * temperature);
    double work = WORK * wardState.network().week().weeks();
    Roster roster = likeliest;
    for (int searches = 0; !wardState.mayBid(roster); searches++) {
      if (searches == MOST_SEARCHES) {
        return wardState.agreed();
      }
      roster = wardState.search(roster, prices, pointPrice, HEAT * temperature, work);
      pointPrice *= PRICE_RISE;
    }
    return roster;
  }

  /**
   * The seats of the likeliest roster are free, and each further one costs its quote and a
   * surcharge.
   */
  private final class FurtherSeats implements SeatPrices {
    private final int[][] further =
        new int[quotes.length][wardState.network().week().slots().size()];

    @Override
    public boolean commutes(int person) {
      return wardState.commutes().home(person) != null;
    }

    @Override
    public int line(int person) {
      return home(person).line().index();
    }

    @Override
    public double board(int person, int slot) {
      return ++further[home(person).index()][slot] > 0 ? price(person, slot) : 0;
    }

    @Override
    public double leave(int person, int slot) {
      return further[home(person).index()][slot]-- > 0 ? -price(person, slot) : 0;
    }

    private double price(int person, int slot) {
      double[] quoted = quotes[home(person).index()][slot];
      boolean served = wardState.network().week().slots().get(slot).served();
      return served
          ? SURCHARGE * temperature + Math.max(0, Math.max(quoted[0], quoted[quoted.length - 1]))
          : 0;
    }

    private LineTown home(int person) {
      return requireNonNull(wardState.commutes().home(person));
    }
  }
}
