package org.wardline.ward.protocol.market;

import java.util.List;
import org.wardline.events.SeatAmounts;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.SeatPrices;

/**
 * Prices a seat partly by the seats table and partly by its quote. It starts from the agreed draft.
 */
final class QuotedPrices implements SeatPrices {
  private final SeatPrices table;
  private final double tableShare;

  // Both are indexed by person. The people of one town share the same objects.
  private final SeatCurve[] quotes;
  private final int[][] seatsHeld;

  QuotedPrices(WardState wardState, SeatPrices table, double tableShare, List<SeatAmounts> posted) {
    TransportNetwork network = wardState.network();
    this.table = table;
    this.tableShare = tableShare;
    quotes = new SeatCurve[wardState.commutes().people()];
    seatsHeld = new int[quotes.length][];
    for (SeatAmounts sent : posted) {
      SeatCurve quote = SeatCurve.read(network, sent);
      int[] seats = new int[network.week().slots().size()];
      for (int person : wardState.commutes().residents(quote.town())) {
        quotes[person] = quote;
        seatsHeld[person] = seats;
        for (int slot = 0; slot < seats.length; slot++) {
          seats[slot] += wardState.agreed().works(person, slot) ? 1 : 0;
        }
      }
    }
  }

  @Override
  public boolean commutes(int person) {
    return table.commutes(person);
  }

  @Override
  public int line(int person) {
    return table.line(person);
  }

  @Override
  public double board(int person, int slot) {
    return weightedPrice(
        table.board(person, slot), quotes[person].get(slot, seatsHeld[person][slot]++));
  }

  @Override
  public double leave(int person, int slot) {
    return weightedPrice(
        table.leave(person, slot), -quotes[person].get(slot, --seatsHeld[person][slot]));
  }

  private double weightedPrice(double onTable, long quoted) {
    return tableShare * onTable + (1 - tableShare) * quoted;
  }
}
