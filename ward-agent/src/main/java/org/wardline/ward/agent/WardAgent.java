package org.wardline.ward.agent;

import static org.wardline.log.agent.StateCheck.require;

import java.util.Optional;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.SolutionKept;
import org.wardline.events.WardBriefed;
import org.wardline.events.WardClosed;
import org.wardline.events.WardTimedOut;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.Outbox;
import org.wardline.log.agent.ProtocolName;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.OpenProposals;
import org.wardline.ward.protocol.managers.ResourceUser;
import org.wardline.ward.protocol.market.Bidder;
import org.wardline.ward.protocol.pool.AlternativeFinder;
import org.wardline.ward.protocol.shared.Claimant;
import org.wardline.ward.protocol.shared.SharedPeople;
import org.wardline.ward.protocol.token.TokenWard;

/**
 * One ward in one run.
 *
 * <pre>
 * Opening     -> Negotiating  WardBriefed: it finds its own best roster, and sends SeatsRequested
 * Opening     -> Sharing      WardBriefed, if some of its people work in other wards too
 * Sharing     -> Sharing      it takes its turns to claim their shifts
 * Sharing     -> Negotiating  ClaimsClosed: it finds its own best roster, and sends SeatsRequested
 * Negotiating -> Negotiating  its protocol answers
 * Negotiating -> Closed       DraftChosen: it publishes that draft, and sends WardClosed
 * any         -> Closed       WardTimedOut
 * </pre>
 *
 * Rosters go only to the ward's private records. The transport agent hears of seats and points.
 */
public final class WardAgent implements Agent {
  private final Outbox outbox;
  private State state = new Opening();

  private sealed interface State {}

  private record Opening() implements State {}

  private record Sharing(Claimant claimant) implements State {}

  private record Negotiating(WardState wardState, WardProtocol protocol) implements State {}

  private record Closed() implements State {}

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof WardBriefed
        ? Optional.of(new WardAgent(outbox))
        : Optional.empty();
  }

  private WardAgent(Outbox outbox) {
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof WardBriefed brief) {
      require(Opening.class, state, event);
      state =
          SharedPeople.of(brief.getWard()).isEmpty()
              ? requestSeats(brief, event)
              : share(brief, event);
    } else if (body instanceof WardTimedOut) {
      state = new Closed();
    } else if (state instanceof Sharing sharing) {
      sharing
          .claimant()
          .receive(event)
          .ifPresent(it -> state = requestSeats(it.brief(), it.cause()));
    } else if (!(body instanceof ShiftsClaimed)) {
      // Claims that come this late are those of a ward that timed out, and do not count.
      negotiate(require(Negotiating.class, state, event), event);
    }
  }

  private State share(WardBriefed brief, Event cause) {
    Claimant claimant = new Claimant(brief, outbox);
    claimant.announce(cause);
    return new Sharing(claimant);
  }

  private State requestSeats(WardBriefed brief, Event cause) {
    WardState wardState = new WardState(brief, outbox);
    WardProtocol protocol = protocol(wardState);
    outbox.send(Address.TRANSPORT, cause, wardState.openWithOwnBest(cause));
    return new Negotiating(wardState, protocol);
  }

  private WardProtocol protocol(WardState wardState) {
    return switch (ProtocolName.of(wardState.brief().getTerms())) {
      case POOL -> new AlternativeFinder(wardState, outbox);
      case SYNCHRONIZED, CONCURRENT ->
          event -> new OpenProposals(wardState, outbox).answer(event, event);
      case RESOURCE_MANAGERS ->
          new RestartOnRollCall(outbox, () -> new ResourceUser(wardState, outbox));
      case TOKEN -> new RestartOnRollCall(outbox, () -> new TokenWard(wardState, outbox));
      case REPAIR -> Bidder.forRepair(wardState, outbox);
      case MARKET, NONE -> Bidder.forWeek(wardState, outbox);
    };
  }

  private void negotiate(Negotiating negotiating, Event event) {
    if (event.getBody() instanceof DraftChosen chosen) {
      negotiating.wardState().publish(chosen.getDraft(), event);
      outbox.send(Address.TRANSPORT, event, new WardClosed(chosen.getDraft()));
      state = new Closed();
      return;
    }
    if (event.getBody() instanceof SolutionKept kept) {
      negotiating.wardState().agree(kept.getDraft());
    }
    negotiating.protocol().receive(event);
  }

  @Override
  public boolean isDone() {
    return state instanceof Closed;
  }
}
