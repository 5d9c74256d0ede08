package org.wardline.transport.protocol;

import java.util.Set;
import org.wardline.events.Event;

/** Every ward keeps its own best roster. It is over as it starts. */
public final class NoNegotiation implements Protocol {
  @Override
  public void start(Event cause) {}

  @Override
  public void receive(Event answer) {}

  @Override
  public Set<String> awaited() {
    return Set.of();
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {}
}
