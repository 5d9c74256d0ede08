package org.wardline.ward.protocol.token;

import static org.wardline.log.agent.StateCheck.require;

import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.AuctionOpened;
import org.wardline.events.ChangeCosted;
import org.wardline.events.ChangeOffered;
import org.wardline.events.Event;
import org.wardline.events.OfferAnswered;
import org.wardline.events.Proposal;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.SeatsRefused;
import org.wardline.events.TokensOffered;
import org.wardline.events.TokensPaid;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.ChangeAnswers;
import org.wardline.ward.protocol.changes.ChangeSearch;
import org.wardline.ward.roster.Roster;

/**
 * Answers what a ward is asked as a user of its lines, in steps 7, 9 and 10.
 *
 * <pre>
 * any          -> MoveProposed  ChangeOffered, and it is cheaper to move its riders
 * any          -> Idle          ChangeOffered, and it is not
 * MoveProposed -> Idle          TokensOffered: it accepts if they make up for its points
 * </pre>
 */
final class LineUser {
  private final TokenWardState tokenState;
  private final WardState wardState;
  private State state = new Idle();

  private sealed interface State {}

  private record Idle() implements State {}

  private record MoveProposed(long points) implements State {}

  LineUser(TokenWardState tokenState) {
    this.tokenState = tokenState;
    this.wardState = tokenState.wardState;
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof TokensPaid payment) {
      tokenState.bidTokens += payment.getTokens();
    } else if (body instanceof ChangeOffered offer) {
      tokenState.sendToWard(Address.wardName(event.getSender()), event, costOf(offer, event));
    } else if (body instanceof TokensOffered offer) {
      long points = require(MoveProposed.class, state, event).points;
      state = new Idle();
      OfferAnswered answer = new OfferAnswered(offer.getIteration(), offer.getTokens() >= points);
      tokenState.sendToWard(Address.wardName(event.getSender()), event, answer);
    } else if (body instanceof SeatsRefused refusal) {
      tokenState.sendToTransport(event, moveIfFree(refusal, event));
    } else if (body instanceof AuctionOpened auction) {
      tokenState.sendToTransport(event, bid(auction, event));
    }
  }

  /** The cheaper of moving its riders, and driving them with nobody else. */
  private ChangeCosted costOf(ChangeOffered offer, Event cause) {
    LineEntry entry = LineEntry.of(tokenState.network, offer.getAsk().getEntry());
    SeatsTable own = tokenState.ownSeats();
    ChangeCosted.Builder answer = ChangeCosted.newBuilder().setIteration(offer.getIteration());
    state = new Idle();
    if (entry.riders(own) == 0) {
      return answer.setCost(0).build();
    }
    long staying = entry.fare(own);
    Roster found = ChangeSearch.find(wardState, offer.getAsk()).orElse(null);
    answer.setWork(wardState.takeUnreportedWork());
    long leaving = found == null ? staying : tokenState.costOfLeaving(entry, found);
    if (found == null || leaving >= staying) {
      return answer.setCost(staying).build();
    }
    Proposal proposal = wardState.propose(found, cause);
    state = new MoveProposed(proposal.getPoints());
    return answer.setCost(leaving).setProposal(proposal).build();
  }

  private SpecificRecord moveIfFree(SeatsRefused refusal, Event cause) {
    ChangeAnswers answers = new ChangeAnswers(refusal.getIteration(), refusal.getAsk().getEntry());
    Roster found = ChangeSearch.find(wardState, refusal.getAsk()).orElse(null);
    return found == null || found.score() < wardState.agreed().score()
        ? answers.declined(wardState.takeUnreportedWork())
        : answers.approved(wardState.propose(found, cause), wardState.takeUnreportedWork());
  }

  /** A seat is worth the points that losing it would cost, or all it has if it cannot move. */
  private SeatBidPlaced bid(AuctionOpened auction, Event cause) {
    Proposal move =
        ChangeSearch.find(wardState, auction.getAsk())
            .map(it -> wardState.propose(it, cause))
            .orElse(null);
    long worth = move == null ? auction.getTokens() : Math.max(0, move.getPoints());
    return SeatBidPlaced.newBuilder()
        .setIteration(auction.getIteration())
        .setTokens(Math.min(auction.getTokens(), worth))
        .setProposal(move)
        .setWork(wardState.takeUnreportedWork())
        .build();
  }
}
