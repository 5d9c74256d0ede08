package org.wardline.replay.audit.protocol;

import org.wardline.events.Event;

/**
 * Checks one protocol's own events, from the last request for seats to the first choice of a draft.
 * It checks their route and their cause, and records what is agreed. Drafts are checked before it
 * hears of them.
 *
 * <p>Events come in logical order, which need not be the order in which they reached an agent.
 */
public interface ProtocolCheck {
  /** Returns false if the protocol has no such kind of event. */
  boolean check(Event event);

  /** Whether the ward owes an answer. Only then may it time out. */
  boolean awaits(String ward);

  void giveUpOn(String ward);

  /** The run is closing. Objects if something is left undecided. */
  void end();
}
