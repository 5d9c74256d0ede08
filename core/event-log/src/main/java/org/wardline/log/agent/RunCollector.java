package org.wardline.log.agent;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChainHead;
import org.wardline.events.Event;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.WardTimedOut;

/**
 * Gathers one run's events as a network hands them over: in any order, and some more than once. Not
 * thread-safe.
 */
public final class RunCollector {
  private final Function<Event, KeptEvent> keep;
  private final Map<String, Map<Long, Entry>> bySender = new HashMap<>();
  private final Map<String, Entry> conflicting = new HashMap<>();
  private final Map<String, Event> lastOfPeers = new TreeMap<>();
  private final Set<String> timedOut = new HashSet<>();
  private boolean peersTalk;
  private @Nullable Event lastOfTransport;
  private @Nullable Event seal;

  private record Entry(LogicalTime time, KeptEvent kept) {}

  /** Keeps the events as they are. */
  public RunCollector() {
    this(KeptEvent.Whole::new);
  }

  /** Keeps each event in the form that it is given here. */
  public RunCollector(Function<Event, KeptEvent> keep) {
    this.keep = keep;
  }

  /** Returns whether the event is new. */
  public boolean add(Event event) {
    Entry entry = new Entry(LogicalTime.of(event), keep.apply(event));
    Entry known =
        bySender
            .computeIfAbsent(event.getSender(), sender -> new HashMap<>())
            .putIfAbsent(event.getSequence(), entry);
    if (known != null) {
      // A repeat says the same. Anything else is kept, for an audit to find.
      String content = Digests.of(event);
      if (!content.equals(Digests.of(known.kept().event()))) {
        conflicting.put(content, entry);
      }
      return false;
    }
    notePeers(event);
    boolean fromTransport = event.getSender().equals(Address.TRANSPORT);
    if (fromTransport || event.getBody() instanceof RunOpened) {
      lastOfTransport = lastOfTransport == null ? event : Events.later(lastOfTransport, event);
    }
    if (fromTransport && event.getBody() instanceof RunSealed) {
      seal = event;
    }
    return true;
  }

  private void notePeers(Event event) {
    String recipient = event.getRecipient();
    boolean fromPeer = Address.isPeer(event.getSender());
    // A claim counts only once its ward has reported it, so no deadline need vouch for one.
    boolean isTalk =
        fromPeer && Address.isPeer(recipient) && !(event.getBody() instanceof ShiftsClaimed);
    peersTalk |= Address.isManager(recipient) || isTalk;
    if (fromPeer) {
      lastOfPeers.merge(event.getSender(), event, Events::later);
    } else if (event.getBody() instanceof WardTimedOut
        || event.getBody() instanceof ManagerTimedOut) {
      timedOut.add(recipient);
    }
  }

  /** What an agent says after it has timed out is no part of the run. */
  private List<Event> lastEventsOfPeers() {
    return lastOfPeers.values().stream()
        .filter(last -> peersTalk && !timedOut.contains(last.getSender()))
        .toList();
  }

  public boolean has(Event event) {
    return bySender.getOrDefault(event.getSender(), Map.of()).containsKey(event.getSequence());
  }

  /** The event that would end the present standstill. Empty before the run is opened. */
  public Optional<Event> deadline() {
    return Optional.ofNullable(lastOfTransport)
        .map(last -> Events.deadlineAfter(last, lastEventsOfPeers()));
  }

  /** Whether the seal is here, and every event that it reaches. */
  public boolean isComplete() {
    return seal != null
        && lastSequences(seal).entrySet().stream()
            .allMatch(last -> hasAllUpTo(last.getKey(), last.getValue()));
  }

  /**
   * The run's log, in logical order. Once the run is sealed, this leaves out what the seal does not
   * reach: deadlines that came too late, and answers from wards that had timed out.
   */
  public List<Event> events() {
    Map<String, Long> last = seal == null ? null : lastSequences(seal);
    return new KeptEvents(
        Stream.concat(
                bySender.values().stream().flatMap(events -> events.values().stream()),
                conflicting.values().stream())
            .filter(
                it ->
                    last == null
                        || it.time().sequence() <= last.getOrDefault(it.time().sender(), -1L))
            .sorted(Comparator.comparing(Entry::time))
            .map(Entry::kept)
            .toList());
  }

  private boolean hasAllUpTo(String sender, long last) {
    Map<Long, Entry> events = bySender.getOrDefault(sender, Map.of());
    return LongStream.rangeClosed(0, last).allMatch(events::containsKey);
  }

  /** The last sequence number of each sender that a seal reaches, its own sender included. */
  public static Map<String, Long> lastSequences(Event seal) {
    Map<String, Long> last =
        ((RunSealed) seal.getBody())
            .getChains().stream()
                .collect(
                    toMap(ChainHead::getSender, ChainHead::getSequence, Math::max, HashMap::new));
    last.put(seal.getSender(), seal.getSequence());
    return last;
  }
}
