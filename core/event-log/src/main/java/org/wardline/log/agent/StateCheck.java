package org.wardline.log.agent;

import org.wardline.events.Event;

/** Rejects an event that a protocol does not allow in its present state. */
public final class StateCheck {
  private StateCheck() {}

  /** Returns the state as the one type in which the event is allowed, or throws. */
  public static <S, T extends S> T require(Class<T> allowed, S state, Event event) {
    if (!allowed.isInstance(state)) {
      throw illegalMove(state, event);
    }
    return allowed.cast(state);
  }

  public static IllegalStateException illegalMove(Object state, Event event) {
    return new IllegalStateException(
        Events.describe(event)
            + " is not allowed in the state "
            + state.getClass().getSimpleName());
  }
}
