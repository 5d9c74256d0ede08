package org.wardline.ward.agent;

import static org.wardline.ward.protocol.StateCheck.require;

import java.util.Optional;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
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
import org.wardline.ward.protocol.token.TokenWard;

/**
 * One ward in one run.
 *
 * <pre>
 * Opening     -> Negotiating  WardBriefed: it finds its own best roster, and sends SeatsRequested
 * Negotiating -> Negotiating  its protocol answers
 * Negotiating -> Closed       DraftChosen: it publishes that draft, and sends WardClosed
 * Negotiating -> Closed       WardTimedOut
 * </pre>
 *
 * Rosters go only to the ward's private records. The transport agent hears of seats and points.
 */
public final class WardAgent implements Agent {
  private final Outbox outbox;
  private final WardState wardState;
  private final WardProtocol protocol;
  private State state = new Opening();

  private sealed interface State {}

  private record Opening() implements State {}

  private record Negotiating() implements State {}

  private record Closed() implements State {}

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof WardBriefed brief
        ? Optional.of(new WardAgent(brief, outbox))
        : Optional.empty();
  }

  private WardAgent(WardBriefed brief, Outbox outbox) {
    this.outbox = outbox;
    this.wardState = new WardState(brief, outbox);
    this.protocol =
        switch (ProtocolName.of(brief.getTerms())) {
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

  @Override
  public void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof WardBriefed) {
      require(Opening.class, state, event);
      outbox.send(Address.TRANSPORT, event, wardState.openWithOwnBest(event));
      state = new Negotiating();
      return;
    }
    require(Negotiating.class, state, event);
    if (body instanceof DraftChosen chosen) {
      wardState.publish(chosen.getDraft(), event);
      outbox.send(Address.TRANSPORT, event, new WardClosed(chosen.getDraft()));
      state = new Closed();
    } else if (body instanceof WardTimedOut) {
      state = new Closed();
    } else {
      if (body instanceof SolutionKept kept) {
        wardState.agree(kept.getDraft());
      }
      protocol.receive(event);
    }
  }

  @Override
  public boolean isDone() {
    return state instanceof Closed;
  }
}
