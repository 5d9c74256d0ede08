package org.wardline.ward.protocol.market;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.PastSeats;
import org.wardline.events.Seats;
import org.wardline.events.TariffPosted;
import org.wardline.events.Weighing;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.market.Bidder.SearchResult;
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
  private static final int ROUNDS_WITH_LAST_RIDES = 3;

  /** The edge is this last part of the range. */
  private static final double EDGE_SHARE = 0.04;

  // These are prices of one point, as multiples of the temperature.
  private static final double FIRST_PREMIUM = 1;
  private static final double PREMIUM_RISE = 0.8;
  private static final double PREMIUM_FALL = 0.55;
  private static final double PRICE_BEYOND_RANGE = 3.5;

  private final WardState wardState;
  private final SeatValues values;
  private double premium;

  // Both need the own best roster, which is found after this is made.
  private @Nullable BalanceCredits credits;
  private @Nullable Weigher weigher;
  private boolean canWeigh = true;

  TariffSearch(WardState wardState) {
    this.wardState = wardState;
    this.values = new SeatValues(wardState.network(), wardState.commutes());
  }

  SearchResult find(TariffPosted tariff) {
    if (credits == null) {
      credits = new BalanceCredits(wardState);
    }
    Weighing weighing = tariff.getWeighing();
    if (weighing == null) {
      // Its tables are large, and the next cycle starts afresh.
      weigher = null;
    } else if (weigher == null && canWeigh) {
      weigher = Weigher.of(wardState, credits);
      canWeigh = weigher != null;
    }
    if (weighing == null || weigher == null) {
      return search(tariff, credits);
    }
    Roster found = weigher.answer(tariff, weighing, tablePrices(tariff));
    premium = weigher.premium() / tariff.getTemperature();
    values.forget();
    return new SearchResult(found, weigher.values(), credits.laterCost(wardState.agreed(), found));
  }

  private SeatPrices tablePrices(TariffPosted tariff) {
    PricedTable table = new PricedTable(wardState.table(), tariff.getSlope());
    if (tariff.getRound() <= ROUNDS_WITH_LAST_RIDES) {
      table.add(lastRides());
    }
    return wardState.commutes().prices(table);
  }

  private SearchResult search(TariffPosted tariff, BalanceCredits credits) {
    SeatPrices prices = tablePrices(tariff);
    double temperature = tariff.getTemperature();
    Double tableShare = tariff.getTableShare();
    if (tableShare == null) {
      Roster found =
          wardState.search(
              wardState.agreed(), credits.takenOff(prices), temperature, tariff.getWork());
      return new SearchResult(found, List.of(), credits.laterCost(wardState.agreed(), found));
    }
    if (tariff.getQuotes().isEmpty()) {
      premium = FIRST_PREMIUM;
      values.forget();
    } else {
      prices = new QuotedPrices(wardState, prices, tableShare, tariff.getQuotes());
    }
    prices = credits.takenOff(prices);
    double pointPrice = wardState.pointPrice() + premium * temperature;
    Roster found =
        wardState.search(wardState.agreed(), prices, pointPrice, temperature, tariff.getWork());
    PermittedRange range = wardState.permittedRange();
    values.update(
        found,
        wardState
            .problem()
            .flipCosts(found, range, prices, pointPrice, PRICE_BEYOND_RANGE * temperature),
        credits,
        temperature);
    premium =
        Math.max(
            0, premium + (range.isWithinLast(EDGE_SHARE, found) ? PREMIUM_RISE : -PREMIUM_FALL));
    return new SearchResult(found, values.byTown(0), credits.laterCost(wardState.agreed(), found));
  }

  /** Last week's riders, as if they rode again this week beside everyone else. */
  private List<Seats> lastRides() {
    List<Seats> seats = new ArrayList<>();
    for (PastSeats past : wardState.brief().getHospital().getLastRides()) {
      for (Slot slot : wardState.network().week().slots()) {
        if (slot.served()
            && slot.shift().equals(past.getShift())
            && Week.weekday(slot.day().getDayOfWeek()) == past.getWeekday()) {
          seats.add(
              Seats.newBuilder()
                  .setDay(slot.day())
                  .setShift(slot.shift())
                  .setTown(past.getTown())
                  .setCount(past.getCount())
                  .build());
        }
      }
    }
    return seats;
  }
}
