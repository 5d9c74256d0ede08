package org.wardline.log.agent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;

/** Numbers one sender's events and chains their digests. */
public final class Outbox {
  private final String run;
  private final String sender;
  private final Map<String, Long> deliveries = new HashMap<>();
  private List<Event> unsent = new ArrayList<>();
  private @Nullable Event last;
  private long step = -1;

  public Outbox(String run, String sender) {
    this.run = run;
    this.sender = sender;
  }

  /** The sender names the cause, since the event that happened to arrive last may not be it. */
  public Event send(String recipient, @Nullable Event cause, SpecificRecord body) {
    if (cause != null) {
      follow(cause);
    }
    Event event =
        Event.newBuilder()
            .setRun(run)
            .setSender(sender)
            .setSequence(last == null ? 0 : last.getSequence() + 1)
            .setRecipient(recipient)
            .setDelivery(deliveries.merge(recipient, 1L, Long::sum) - 1)
            .setStep(++step)
            .setCause(cause == null ? null : Events.id(cause))
            .setBody(body)
            .setDigest("")
            .build();
    event.put("digest", Digests.chained(last == null ? Digests.START : last.getDigest(), event));
    last = event;
    unsent.add(event);
    return event;
  }

  /** Puts the next event after this one in logical time. */
  void follow(Event event) {
    step = Math.max(step, event.getStep());
  }

  public Optional<Event> last() {
    return Optional.ofNullable(last);
  }

  /** The events sent since the last call. */
  public List<Event> drain() {
    List<Event> events = unsent;
    unsent = new ArrayList<>();
    return events;
  }
}
