package org.wardline.ward.agent;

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
 * WardBriefed   it finds its own best roster, and sends SeatsRequested
 * (protocol)    its responder answers
 * DraftChosen   it publishes that draft, sends WardClosed, and is done
 * WardTimedOut  it is done
 * </pre>
 *
 * Rosters go only to the ward's private records. The transport agent hears of seats and points.
 */
public final class WardAgent implements Agent {
  private final Outbox outbox;
  private final WardState desk;
  private final WardProtocol responder;
  private boolean done;

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof WardBriefed brief
        ? Optional.of(new WardAgent(brief, outbox))
        : Optional.empty();
  }

  private WardAgent(WardBriefed brief, Outbox outbox) {
    this.outbox = outbox;
    this.desk = new WardState(brief, outbox);
    this.responder =
        switch (ProtocolName.of(brief.getTerms())) {
          case POOL -> new AlternativeFinder(desk, outbox);
          case SYNCHRONIZED, CONCURRENT ->
              event -> new OpenProposals(desk, outbox).answer(event, event);
          case RESOURCE_MANAGERS ->
              new RollCallResponder(outbox, () -> new ResourceUser(desk, outbox));
          case TOKEN -> new RollCallResponder(outbox, () -> new TokenWard(desk, outbox));
          case REPAIR -> Bidder.forRepair(desk, outbox);
          case MARKET, NONE -> Bidder.forWeek(desk, outbox);
        };
  }

  @Override
  public void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof WardBriefed) {
      outbox.send(Address.TRANSPORT, event, desk.openWithOwnBest(event));
    } else if (body instanceof DraftChosen chosen) {
      desk.publish(chosen.getDraft(), event);
      outbox.send(Address.TRANSPORT, event, new WardClosed(chosen.getDraft()));
      done = true;
    } else if (body instanceof WardTimedOut) {
      done = true;
    } else {
      if (body instanceof SolutionKept kept) {
        desk.agree(kept.getDraft());
      }
      responder.receive(event);
    }
  }

  @Override
  public boolean isDone() {
    return done;
  }
}
