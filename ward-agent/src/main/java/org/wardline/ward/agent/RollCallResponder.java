package org.wardline.ward.agent;

import java.util.function.Supplier;
import org.wardline.events.Event;
import org.wardline.events.RollAnswered;
import org.wardline.events.RollCalled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.protocol.WardProtocol;

/**
 * Answers roll calls for a ward that talks to its peers. The ward then forgets what it was doing,
 * and drops whatever still comes for the iterations so far.
 */
final class RollCallResponder implements WardProtocol {
  private final Outbox outbox;
  private final Supplier<WardProtocol> fresh;
  private WardProtocol responder;
  private int dropped;

  RollCallResponder(Outbox outbox, Supplier<WardProtocol> fresh) {
    this.outbox = outbox;
    this.fresh = fresh;
    this.responder = fresh.get();
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof RollCalled call) {
      dropped = call.getIteration();
      responder = fresh.get();
      outbox.send(Address.TRANSPORT, event, new RollAnswered(dropped));
    } else if (Events.iteration(event) > dropped) {
      responder.receive(event);
    }
  }
}
