package org.wardline.transport;

import java.util.Set;
import org.wardline.events.Event;

/** The week is settled. Whatever comes later changes nothing. */
record SettledPhase() implements Phase {
  @Override
  public void receive(Event event) {}

  @Override
  public Set<String> awaited() {
    return Set.of();
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {}

  @Override
  public Phase end(Event cause) {
    throw new IllegalStateException("No phase follows the settlement");
  }
}
