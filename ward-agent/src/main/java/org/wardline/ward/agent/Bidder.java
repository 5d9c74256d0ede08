package org.wardline.ward.agent;

import java.util.function.Function;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.agent.Desk.Offer;
import org.wardline.ward.roster.Roster;

/** A ward in the market: it searches against each tariff, and bids what it finds. */
final class Bidder implements Responder {
  private final Desk desk;
  private final Outbox outbox;
  private final Function<TariffPosted, Roster> search;

  Bidder(Desk desk, Outbox outbox) {
    this(desk, outbox, it -> desk.search(it.getSlope(), it.getTemperature(), it.getWork()));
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
}
