package org.wardline.replay.audit.protocol;

import org.wardline.events.Event;

/** Every ward keeps its own best roster, so nothing may be said. */
public final class NoNegotiationCheck implements ProtocolCheck {
  @Override
  public boolean check(Event event) {
    return false;
  }

  @Override
  public boolean awaits(String ward) {
    return false;
  }

  @Override
  public void giveUpOn(String ward) {}

  @Override
  public void end() {}
}
