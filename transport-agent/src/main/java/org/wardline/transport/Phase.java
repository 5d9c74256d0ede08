package org.wardline.transport;

import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.transport.protocol.AwaitsAnswers;

/** One stage of a run. */
interface Phase extends AwaitsAnswers {
  /** Returns the phase that follows, which has begun. Empty once the week is settled. */
  Optional<Phase> end(Event cause);
}
