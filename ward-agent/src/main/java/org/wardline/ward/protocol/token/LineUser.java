package org.wardline.ward.protocol.token;

import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.AuctionOpened;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeCosted;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeOffered;
import org.wardline.events.Event;
import org.wardline.events.OfferAnswered;
import org.wardline.events.Proposal;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.SeatsRefused;
import org.wardline.events.TableEntry;
import org.wardline.events.TokensOffered;
import org.wardline.events.TokensPaid;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.ChangeSearch;
import org.wardline.ward.roster.Roster;

/** Answers what a ward is asked as a rider of its lines, in steps 7, 9 and 10. */
final class LineUser {
  private final TokenWardState station;
  private final WardState desk;
  private long pointsAtStake;

  LineUser(TokenWardState station) {
    this.station = station;
    this.desk = station.desk;
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof TokensPaid payment) {
      station.tokens += payment.getTokens();
    } else if (body instanceof ChangeOffered offer) {
      station.tell(Address.wardName(event.getSender()), event, cost(offer, event));
    } else if (body instanceof TokensOffered offer) {
      OfferAnswered answer =
          new OfferAnswered(offer.getIteration(), offer.getTokens() >= pointsAtStake);
      station.tell(Address.wardName(event.getSender()), event, answer);
    } else if (body instanceof SeatsRefused refusal) {
      station.report(event, volunteer(refusal, event));
    } else if (body instanceof AuctionOpened auction) {
      station.report(event, bid(auction, event));
    }
  }

  /** The cheaper of moving its riders, and driving them with nobody else. */
  private ChangeCosted cost(ChangeOffered offer, Event cause) {
    LineEntry entry = LineEntry.of(station.network, offer.getAsk().getEntry());
    SeatsTable own = station.ownSeats();
    if (entry.riders(own) == 0) {
      return new ChangeCosted(offer.getIteration(), 0L, null, null);
    }
    long staying = entry.fare(own);
    Roster found = ChangeSearch.find(desk, offer.getAsk()).orElse(null);
    long leaving = found == null ? staying : station.costOfLeaving(entry, found);
    if (found == null || leaving >= staying) {
      return new ChangeCosted(offer.getIteration(), staying, null, desk.workDone());
    }
    Proposal proposal = desk.propose(found, cause);
    pointsAtStake = proposal.getPoints();
    return new ChangeCosted(offer.getIteration(), leaving, proposal, desk.workDone());
  }

  private SpecificRecord volunteer(SeatsRefused refusal, Event cause) {
    TableEntry entry = refusal.getAsk().getEntry();
    Roster found = ChangeSearch.find(desk, refusal.getAsk()).orElse(null);
    return found == null || found.score() < desk.agreed().score()
        ? new ChangeDeclined(refusal.getIteration(), entry, false, desk.workDone())
        : new ChangeApproved(
            refusal.getIteration(), entry, desk.propose(found, cause), desk.workDone());
  }

  /** A seat is worth the points that losing it would cost, or all it has if it cannot move. */
  private SeatBidPlaced bid(AuctionOpened auction, Event cause) {
    Proposal move =
        ChangeSearch.find(desk, auction.getAsk()).map(it -> desk.propose(it, cause)).orElse(null);
    long worth = move == null ? auction.getTokens() : Math.max(0, move.getPoints());
    return new SeatBidPlaced(
        auction.getIteration(), Math.min(auction.getTokens(), worth), move, desk.workDone());
  }
}
