package org.wardline.transport;

import java.util.Optional;
import java.util.Set;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.transport.plan.Ledger;
import org.wardline.transport.plan.Plan;
import org.wardline.transport.protocol.Protocol;

/** Lets the protocol run, and then tells each ward its draft in the best plan that was seen. */
record Negotiating(Run run, Protocol protocol, Ledger ledger) implements Phase {
  @Override
  public void receive(Event event) {
    protocol.receive(event);
  }

  @Override
  public Set<String> awaited() {
    return protocol.awaited();
  }

  @Override
  public Set<String> blame(Event deadline) {
    return protocol.blame(deadline);
  }

  @Override
  public boolean heeds(String manager) {
    return protocol.heeds(manager);
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    wards.forEach(ledger::freeze);
    protocol.giveUpOn(wards, deadline);
  }

  @Override
  public Optional<Phase> end(Event cause) {
    Plan plan = ledger.settle();
    for (String ward : run.present()) {
      int draft = plan.holding(ward).orElseThrow().draft();
      run.outbox().send(Address.ward(ward), cause, new DraftChosen(draft));
    }
    return Optional.of(new Closing(run, plan, ledger.initialTransportCost()));
  }
}
