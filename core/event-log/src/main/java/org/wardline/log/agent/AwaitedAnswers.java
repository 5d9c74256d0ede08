package org.wardline.log.agent;

import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.Event;

/**
 * Waits for one event from each of some senders, and hands them over in the order of asking. Acting
 * only on complete answers is what keeps an agent independent of who was quickest.
 */
public final class AwaitedAnswers {
  private final Set<String> senders;
  private final Map<String, Event> received = new HashMap<>();
  private Event latest;

  public AwaitedAnswers(Collection<String> senders, Event occasion) {
    this.senders = new LinkedHashSet<>(senders);
    this.latest = occasion;
  }

  public static AwaitedAnswers ofWards(Collection<String> wards, Event occasion) {
    return new AwaitedAnswers(wards.stream().map(Address::ward).toList(), occasion);
  }

  /** Ignores an event whose sender is not awaited. */
  public void take(Event event) {
    if (senders.contains(event.getSender())
        && received.putIfAbsent(event.getSender(), event) == null) {
      latest = Events.later(latest, event);
    }
  }

  /** Stops waiting for these wards. */
  public void excuse(Set<String> wards, Event deadline) {
    for (String ward : wards) {
      senders.remove(Address.ward(ward));
      received.remove(Address.ward(ward));
    }
    latest = Events.later(latest, deadline);
  }

  public boolean isComplete() {
    return received.size() == senders.size();
  }

  public List<String> missing() {
    return senders.stream().filter(sender -> !received.containsKey(sender)).toList();
  }

  public Set<String> missingWards() {
    return missing().stream()
        .filter(Address::isWard)
        .map(Address::wardName)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** The cause to name for whatever follows. */
  public Event latest() {
    return latest;
  }

  /** The answers of one kind, by ward's name, or by address if the sender is no ward. */
  public <T> Map<String, T> ofKind(Class<T> kind) {
    Map<String, T> bodies = new LinkedHashMap<>();
    for (String sender : senders) {
      Event event = received.get(sender);
      if (event != null && kind.isInstance(event.getBody())) {
        bodies.put(
            Address.isWard(sender) ? Address.wardName(sender) : sender, kind.cast(event.getBody()));
      }
    }
    return bodies;
  }
}
