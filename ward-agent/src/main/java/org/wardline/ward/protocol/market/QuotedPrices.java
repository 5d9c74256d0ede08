package org.wardline.ward.protocol.market;

import java.util.List;
import org.wardline.events.SeatAmounts;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.SeatPrices;

/** A share of the table's prices, and the rest from quotes. It starts from the agreed draft. */
final class QuotedPrices implements SeatPrices {
  private final SeatPrices table;
  private final double tableShare;

  // By person. People of one town share theirs.
  private final SeatCurve[] quotes;
  private final int[][] held;

  QuotedPrices(WardState desk, SeatPrices table, double tableShare, List<SeatAmounts> posted) {
    TransportNetwork network = desk.table().network();
    this.table = table;
    this.tableShare = tableShare;
    quotes = new SeatCurve[desk.commutes().people()];
    held = new int[quotes.length][];
    for (SeatAmounts sent : posted) {
      SeatCurve quote = SeatCurve.read(network, sent);
      int[] seats = new int[network.week().slots().size()];
      for (int person : desk.commutes().residents(quote.town())) {
        quotes[person] = quote;
        held[person] = seats;
        for (int slot = 0; slot < seats.length; slot++) {
          seats[slot] += desk.agreed().works(person, slot) ? 1 : 0;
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
    return blend(table.board(person, slot), quotes[person].get(slot, held[person][slot]++));
  }

  @Override
  public double leave(int person, int slot) {
    return blend(table.leave(person, slot), -quotes[person].get(slot, --held[person][slot]));
  }

  private double blend(double onTable, long quoted) {
    return tableShare * onTable + (1 - tableShare) * quoted;
  }
}
