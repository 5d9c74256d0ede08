package org.wardline.ward.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.PastSeats;
import org.wardline.events.Seats;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.agent.Desk.Offer;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/** A ward in the market: it searches against each tariff, and bids what it finds. */
final class Bidder implements Responder {
  /** The first eighth of the rounds are drawn towards last week's rides. */
  private static final int OPENING_PART = 8;

  private final Desk desk;
  private final Outbox outbox;
  private final Function<TariffPosted, Roster> search;

  Bidder(Desk desk, Outbox outbox) {
    this(desk, outbox, tariff -> anneal(desk, tariff));
  }

  Bidder(Desk desk, Outbox outbox, Function<TariffPosted, Roster> search) {
    this.search = search;
    this.desk = desk;
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof TariffPosted tariff) {
      answer(tariff, event);
    } else if (event.getBody() instanceof BidAwarded award) {
      desk.agree(award.getDraft());
    }
  }

  private void answer(TariffPosted tariff, Event cause) {
    desk.update(tariff.getTable());
    Roster found = search.apply(tariff);
    if (found.equals(desk.agreed())) {
      outbox.send(Address.TRANSPORT, cause, new BidWithheld(tariff.getRound(), desk.workDone()));
      return;
    }
    Offer offer = desk.draft(found, cause);
    outbox.send(
        Address.TRANSPORT,
        cause,
        new BidPlaced(
            tariff.getRound(), offer.draft(), offer.change(), offer.points(), desk.workDone()));
  }

  private static Roster anneal(Desk desk, TariffPosted tariff) {
    PricedTable table = new PricedTable(desk.table(), tariff.getSlope());
    if (tariff.getRound() * OPENING_PART <= tariff.getRounds()) {
      table.add(lastRides(desk));
    }
    SeatPrices prices = desk.commutes().prices(table);
    return desk.search(desk.agreed(), prices, tariff.getTemperature(), tariff.getWork());
  }

  /** Last week's riders, as if they rode again this week beside everyone else. */
  private static List<Seats> lastRides(Desk desk) {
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
