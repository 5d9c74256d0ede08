package org.wardline.ward.protocol.market;

import java.util.ArrayList;
import java.util.List;
import org.wardline.events.PastSeats;
import org.wardline.events.Seats;
import org.wardline.events.TariffPosted;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.market.Bidder.Finding;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/**
 * A ward's search in each round of the market.
 *
 * <p>A ward at the edge of its permitted range can give up a point only by winning one back, so its
 * points are worth more than the hospital's price. While values are asked for, it adds a premium
 * that rises at the edge and falls away from it.
 */
final class TariffSearch {
  /** So many rounds are drawn towards last week's rides. */
  private static final int FIRST_ROUNDS = 3;

  /** The edge is this last part of the range. */
  private static final double EDGE = 0.04;

  // For one point, in temperatures.
  private static final double FIRST_PREMIUM = 1;
  private static final double RISE = 0.8;
  private static final double FALL = 0.55;
  private static final double OVERDRAFT = 3.5;

  private final WardState desk;
  private final SeatValues values;
  private double premium;

  TariffSearch(WardState desk) {
    this.desk = desk;
    this.values = new SeatValues(desk.table().network(), desk.commutes());
  }

  Finding find(TariffPosted tariff) {
    PricedTable table = new PricedTable(desk.table(), tariff.getSlope());
    if (tariff.getRound() <= FIRST_ROUNDS) {
      table.add(lastRides());
    }
    SeatPrices prices = desk.commutes().prices(table);
    double heat = tariff.getTemperature();
    Double tableShare = tariff.getTableShare();
    if (tableShare == null) {
      return new Finding(desk.search(desk.agreed(), prices, heat, tariff.getWork()), List.of());
    }
    if (tariff.getQuotes().isEmpty()) {
      premium = FIRST_PREMIUM;
      values.forget();
    } else {
      prices = new QuotedPrices(desk, prices, tableShare, tariff.getQuotes());
    }
    double pointPrice = Money.pointPrice(desk.brief().getHospital()) + premium * heat;
    Roster found = desk.search(desk.agreed(), prices, pointPrice, heat, tariff.getWork());
    PermittedRange range = desk.range();
    values.note(
        found, desk.problem().flipCosts(found, range, prices, pointPrice, OVERDRAFT * heat), heat);
    premium = Math.max(0, premium + (range.isWithinLast(EDGE, found) ? RISE : -FALL));
    return new Finding(found, values.report());
  }

  /** Last week's riders, as if they rode again this week beside everyone else. */
  private List<Seats> lastRides() {
    List<Seats> seats = new ArrayList<>();
    for (PastSeats past : desk.brief().getHospital().getLastRides()) {
      for (Slot slot : desk.table().network().week().slots()) {
        if (slot.served()
            && slot.shift().equals(past.getShift())
            && Week.weekday(slot.day().getDayOfWeek()) == past.getWeekday()) {
          seats.add(new Seats(slot.day(), slot.shift(), past.getTown(), past.getCount()));
        }
      }
    }
    return seats;
  }
}
