package org.wardline.transport;

import java.util.Optional;
import java.util.Set;
import org.wardline.events.Event;

/** One stage of a run. It ends when it awaits nobody. */
interface Phase {
  void receive(Event event);

  Set<String> awaited();

  /** The wards that this deadline times out. */
  default Set<String> blame(Event deadline) {
    return awaited();
  }

  /** Whether this manager is still at work. */
  default boolean heeds(String manager) {
    return false;
  }

  void giveUpOn(Set<String> wards, Event deadline);

  /** Returns the phase that follows, which has begun. Empty once the week is settled. */
  Optional<Phase> end(Event cause);
}
