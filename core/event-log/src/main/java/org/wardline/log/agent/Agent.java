package org.wardline.log.agent;

import java.util.Optional;
import org.wardline.events.Event;

/**
 * One party to one run. Its state and its answers depend on nothing but the events that it has
 * received: no clock, thread, I/O or unseeded randomness. So the log is its only storage, and an
 * agent that crashed is rebuilt by handing it its events again.
 *
 * <p>It receives each event once, and each sender's events in order. Different senders' events may
 * come in any order, which must not change what it sends.
 */
public interface Agent {
  void receive(Event event);

  /** Whether it will never send again, so that its host may forget it. */
  boolean isDone();

  @FunctionalInterface
  interface Factory {
    /** The agent that this event opens, if it opens one. The agent then receives it first. */
    Optional<Agent> open(Event event, Outbox outbox);

    default Factory or(Factory other) {
      return (event, outbox) -> open(event, outbox).or(() -> other.open(event, outbox));
    }
  }
}
