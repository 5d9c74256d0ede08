package org.wardline.transport.protocol;

import java.util.Set;
import org.wardline.events.Event;

/** The transport agent's part in one way to negotiate. It records what is agreed in the ledger. */
public interface Protocol {
  /** Every ward has asked for its seats, or has timed out. */
  void start(Event cause);

  /** Answers come in any order. They must be acted on in an order of the protocol's own. */
  void receive(Event answer);

  /** The wards whose answer is missing. The protocol is over when there are none. */
  Set<String> awaited();

  /** These wards will not answer, now or later. */
  void giveUpOn(Set<String> wards, Event deadline);
}
