package org.wardline.transport.protocol;

import java.util.Set;
import org.wardline.events.Event;

/** A stretch of a run in which the transport agent waits for answers. */
public interface AwaitsAnswers {
  /** Answers come in any order. They must be acted on in an order of its own. */
  void receive(Event answer);

  /** Those whose answer is missing. The exchange is over when there are none. */
  Set<String> awaited();

  /** The wards to time out. Where wards wait for one another, it may take two deadlines to tell. */
  default Set<String> wardsToTimeOut(Event deadline) {
    return awaited();
  }

  /** Whether this manager is still at work. */
  default boolean isManagerAtWork(String manager) {
    return false;
  }

  /** These wards will not answer, now or later. */
  void giveUpOn(Set<String> wards, Event deadline);
}
