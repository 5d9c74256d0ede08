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
  /**
   * What a ward has to say to a tariff.
   *
   * @param laterCost what the roster is expected to cost in later periods, beyond what the agreed
   *     one does
   */
  record SearchResult(Roster roster, List<SeatAmounts> values, long laterCost) {}

  private final WardState wardState;
  private final Outbox outbox;
  private final Function<TariffPosted, SearchResult> search;

  private Bidder(WardState wardState, Outbox outbox, Function<TariffPosted, SearchResult> search) {
    this.wardState = wardState;
    this.outbox = outbox;
    this.search = search;
  }

  public static Bidder forWeek(WardState wardState, Outbox outbox) {
    return new Bidder(wardState, outbox, new TariffSearch(wardState)::find);
  }

  public static Bidder forRepair(WardState wardState, Outbox outbox) {
    return new Bidder(
        wardState, outbox, tariff -> new SearchResult(wardState.cheapestRepair(), List.of(), 0));
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof TariffPosted tariff) {
      answer(tariff, event);
    } else if (event.getBody() instanceof BidAwarded award) {
      wardState.agree(award.getDraft());
    }
  }

  private void answer(TariffPosted tariff, Event cause) {
    wardState.updateTable(tariff.getTable());
    SearchResult found = search.apply(tariff);
    int round = tariff.getRound();
    if (found.roster().equals(wardState.agreed())) {
      outbox.send(
          Address.TRANSPORT,
          cause,
          BidWithheld.newBuilder()
              .setRound(round)
              .setWork(wardState.takeUnreportedWork())
              .setValues(found.values())
              .build());
      return;
    }
    Proposal proposal = wardState.propose(found.roster(), cause);
    outbox.send(
        Address.TRANSPORT,
        cause,
        BidPlaced.newBuilder()
            .setRound(round)
            .setDraft(proposal.getDraft())
            .setChange(proposal.getChange())
            .setPoints(proposal.getPoints())
            .setLaterCost(found.laterCost() == 0 ? null : found.laterCost())
            .setWork(wardState.takeUnreportedWork())
            .setValues(found.values())
            .build());
  }
}
