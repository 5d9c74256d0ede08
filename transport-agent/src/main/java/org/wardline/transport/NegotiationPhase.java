package org.wardline.transport;

import java.util.Set;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.transport.plan.TransportPlan;
import org.wardline.transport.protocol.Protocol;

/** Lets the protocol run, and then tells each ward its draft in the best plan that was seen. */
record NegotiationPhase(RunContext run, Protocol protocol, PlanTracker tracker) implements Phase {
  @Override
  public void receive(Event event) {
    protocol.receive(event);
  }

  @Override
  public Set<String> awaited() {
    return protocol.awaited();
  }

  @Override
  public Set<String> wardsToTimeOut(Event deadline) {
    return protocol.wardsToTimeOut(deadline);
  }

  @Override
  public boolean isManagerAtWork(String manager) {
    return protocol.isManagerAtWork(manager);
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    wards.forEach(tracker::keepDraftOf);
    protocol.giveUpOn(wards, deadline);
  }

  @Override
  public Phase end(Event cause) {
    TransportPlan plan = tracker.settle();
    for (String ward : run.present()) {
      int draft = plan.agreement(ward).orElseThrow().draft();
      run.outbox().send(Address.ward(ward), cause, new DraftChosen(draft));
    }
    return new ClosingPhase(run, plan, tracker.initialTransportCost());
  }
}
