package org.wardline.replay.audit;

import java.util.List;
import org.wardline.events.Event;
import org.wardline.log.agent.Events;

/**
 * Something wrong at one place in a log.
 *
 * @param position counts the log's events from 1
 * @param event such as "ward/ICU #12 (BidPlaced)"
 */
public record Fault(int position, String event, String reason) {
  /** The index may be one past the end, for an event that should have been there. */
  public static Fault at(List<Event> log, int index, String reason) {
    String event;
    if (index < log.size()) {
      event = Events.describe(log.get(index));
    } else {
      event = log.isEmpty() ? "the first" : "after " + Events.describe(log.get(log.size() - 1));
    }
    return new Fault(index + 1, event, reason);
  }

  @Override
  public String toString() {
    return "Event " + position + ", " + event + ": " + reason + ".";
  }
}
