package org.wardline.transport;

import org.wardline.events.Event;
import org.wardline.transport.protocol.AwaitsAnswers;

/** One stage of a run. */
sealed interface Phase extends AwaitsAnswers permits AnswerPhase, NegotiationPhase, SettledPhase {
  /** Returns the phase that follows, which has begun. */
  Phase end(Event cause);
}
