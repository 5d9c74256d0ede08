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
 * Answers roll calls for a ward that talks to other wards or to managers. The ward then forgets
 * what it was doing, and drops whatever still comes for the iterations so far.
 */
final class RestartOnRollCall implements WardProtocol {
  private final Outbox outbox;
  private final Supplier<WardProtocol> newProtocol;
  private WardProtocol protocol;
  private int lastDroppedIteration;

  RestartOnRollCall(Outbox outbox, Supplier<WardProtocol> newProtocol) {
    this.outbox = outbox;
    this.newProtocol = newProtocol;
    this.protocol = newProtocol.get();
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof RollCalled call) {
      lastDroppedIteration = call.getIteration();
      protocol = newProtocol.get();
      outbox.send(Address.TRANSPORT, event, new RollAnswered(lastDroppedIteration));
    } else if (Events.iteration(event) > lastDroppedIteration) {
      protocol.receive(event);
    }
  }
}
