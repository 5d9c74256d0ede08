package org.wardline.reports.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.agent.Events;

/**
 * When each event of a log would be sent if every agent had a processor of its own, in units of
 * work. An agent does one thing at a time, and messages take no time.
 *
 * <p>An agent that waits for several answers names only the logically last as its cause, though an
 * earlier one may take longer. So work starts once the cause, and all that came to its recipient
 * before it, have been sent.
 */
final class WorkClock {
  private final Map<EventId, Long> sentAt = new HashMap<>();
  private long end;

  /** Takes the events in logical order. */
  WorkClock(List<Event> events) {
    Map<String, Long> freeAt = new HashMap<>();
    Map<String, Long> lastArrival = new HashMap<>();
    Map<EventId, Long> readAt = new HashMap<>();
    for (Event event : events) {
      long start =
          Math.max(
              freeAt.getOrDefault(event.getSender(), 0L),
              readAt.getOrDefault(event.getCause(), 0L));
      long sent = start + Events.work(event);
      freeAt.put(event.getSender(), sent);
      sentAt.put(Events.id(event), sent);
      readAt.put(Events.id(event), lastArrival.merge(event.getRecipient(), sent, Math::max));
      end = Math.max(end, sent);
    }
  }

  long sentAt(Event event) {
    return sentAt.getOrDefault(Events.id(event), 0L);
  }

  /** The length of the critical path. */
  long end() {
    return end;
  }
}
