package org.wardline.log.agent;

import org.wardline.events.Event;

/** An event in the form in which a log keeps it in memory. */
public interface KeptEvent {
  /** The class of its body. To ask this costs nothing. */
  Class<?> kind();

  /** The event, which may have to be decoded at each call. */
  Event event();

  /** An event that is kept as it is. */
  record Whole(Event event) implements KeptEvent {
    @Override
    public Class<?> kind() {
      return event.getBody().getClass();
    }
  }
}
