package org.wardline.log.agent;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.avro.generic.GenericContainer;
import org.apache.avro.generic.GenericRecord;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.TariffPosted;

/** What holds for every event, whatever its body. */
public final class Events {
  /** Causes come before their effects, and the order does not depend on what arrived first. */
  public static final Comparator<Event> LOGICAL_ORDER = Comparator.comparing(LogicalTime::of);

  private Events() {}

  public static EventId id(Event event) {
    return new EventId(event.getSender(), event.getSequence());
  }

  public static ChainHead head(Event event) {
    return new ChainHead(event.getSender(), event.getSequence(), event.getDigest());
  }

  /** The name of the body's record, such as BidPlaced. */
  public static String kind(Event event) {
    return ((GenericContainer) event.getBody()).getSchema().getName();
  }

  /** The iteration that an event of the paper's protocols belongs to. Zero for any other event. */
  public static int iteration(Event event) {
    return number(event, "iteration").intValue();
  }

  /** The units of search that went into an event. Zero if it states none. */
  public static long work(Event event) {
    return event.getBody() instanceof TariffPosted ? 0 : number(event, "work").longValue();
  }

  private static Number number(Event event, String field) {
    GenericRecord body = (GenericRecord) event.getBody();
    return body.hasField(field) && body.get(field) instanceof Number number ? number : 0;
  }

  /** Such as "ward/ICU #12 (BidPlaced)". */
  public static String describe(Event event) {
    return event.getSender() + " #" + event.getSequence() + " (" + kind(event) + ")";
  }

  public static Event later(Event one, Event other) {
    return LOGICAL_ORDER.compare(one, other) >= 0 ? one : other;
  }

  /**
   * Tells the transport agent that the run has stood still since this event. Each deadline has a
   * sender of its own, so any process that sees the same standstill writes the very same event.
   *
   * @param lastOfPeers the last event of each ward and manager, if they talk to one another
   */
  static Event deadlineAfter(Event last, Collection<Event> lastOfPeers) {
    Outbox clock = new Outbox(last.getRun(), Address.clock(last.getStep()));
    lastOfPeers.forEach(clock::follow);
    List<ChainHead> heads = lastOfPeers.stream().map(Events::head).toList();
    return clock.send(Address.TRANSPORT, last, new DeadlinePassed(heads));
  }
}
