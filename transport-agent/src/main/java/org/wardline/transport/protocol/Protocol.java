package org.wardline.transport.protocol;

import org.wardline.events.Event;

/**
 * The transport agent's part in one way to negotiate. It records what is agreed in the plan
 * tracker.
 */
public interface Protocol extends AwaitsAnswers {
  /** Every ward has asked for its seats, or has timed out. */
  void start(Event cause);
}
