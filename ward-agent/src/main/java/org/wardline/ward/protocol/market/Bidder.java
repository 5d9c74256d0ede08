package org.wardline.ward.protocol.market;

import java.util.List;
import java.util.function.Function;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.Proposal;
import org.wardline.events.SeatAmounts;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/** Searches against each tariff, and bids what it finds. */
public final class Bidder implements WardProtocol {
  record Finding(Roster roster, List<SeatAmounts> values) {}

  private final WardState desk;
  private final Outbox outbox;
  private final Function<TariffPosted, Finding> search;

  private Bidder(WardState desk, Outbox outbox, Function<TariffPosted, Finding> search) {
    this.desk = desk;
    this.outbox = outbox;
    this.search = search;
  }

  public static Bidder forWeek(WardState desk, Outbox outbox) {
    return new Bidder(desk, outbox, new TariffSearch(desk)::find);
  }

  public static Bidder forRepair(WardState desk, Outbox outbox) {
    return new Bidder(desk, outbox, tariff -> new Finding(desk.cheapestRepair(), List.of()));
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
    Finding found = search.apply(tariff);
    int round = tariff.getRound();
    if (found.roster().equals(desk.agreed())) {
      outbox.send(
          Address.TRANSPORT, cause, new BidWithheld(round, desk.workDone(), found.values()));
      return;
    }
    Proposal offer = desk.propose(found.roster(), cause);
    outbox.send(
        Address.TRANSPORT,
        cause,
        new BidPlaced(
            round,
            offer.getDraft(),
            offer.getChange(),
            offer.getPoints(),
            desk.workDone(),
            found.values()));
  }
}
