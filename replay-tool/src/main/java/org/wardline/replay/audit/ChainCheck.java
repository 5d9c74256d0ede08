package org.wardline.replay.audit;

import static java.util.Objects.requireNonNull;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.RunSealed;
import org.wardline.events.WardTimedOut;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.Violation;

/** Checks that the log is whole: each event's envelope, and the seal. */
final class ChainCheck {
  private final List<Event> log;
  private final Map<String, List<Envelope>> bySender = new TreeMap<>();
  private final Map<List<String>, Long> deliveries = new HashMap<>();
  private @Nullable Event previous;

  /** What later events are checked against. The bodies of a large log would fill the memory. */
  private record Envelope(String recipient, long sequence, long step, String digest) {}

  ChainCheck(List<Event> log) {
    this.log = log;
  }

  void check(Event event) {
    List<Envelope> chain = bySender.computeIfAbsent(event.getSender(), sender -> new ArrayList<>());
    Envelope before = chain.isEmpty() ? null : chain.get(chain.size() - 1);
    require(event.getSequence() >= chain.size(), "its sender has used this number before");
    if (event.getSequence() > chain.size()) {
      throw absent(new EventId(event.getSender(), (long) chain.size()));
    }
    String digest = Digests.chained(before == null ? Digests.START : before.digest(), event);
    require(digest.equals(event.getDigest()), "it does not match its digest, so it was altered");
    requireEqual("its run", event.getRun(), (previous == null ? event : previous).getRun());
    long delivered =
        deliveries.merge(List.of(event.getSender(), event.getRecipient()), 1L, Long::sum);
    requireEqual("its delivery", event.getDelivery(), delivered - 1);
    boolean causeIsSealed = !followsLateLaunch(event);
    long latest = Math.max(step(before), causeIsSealed ? step(cause(event)) : event.getStep() - 1);
    if (event.getBody() instanceof DeadlinePassed deadline) {
      for (ChainHead head : deadline.getOverheard()) {
        latest = Math.max(latest, vouchedFor(head).step());
      }
    }
    requireEqual("its step", event.getStep(), latest + 1);
    if (previous != null) {
      require(!(previous.getBody() instanceof RunSealed), "it comes after the seal");
      if (Events.LOGICAL_ORDER.compare(previous, event) > 0) {
        throw new Violation("it is out of order, and belongs before " + Events.describe(previous));
      }
    }
    if (event.getBody() instanceof RunSealed seal) {
      checkSeal(seal, event.getSender());
    }
    chain.add(
        new Envelope(
            event.getRecipient(), event.getSequence(), event.getStep(), event.getDigest()));
    previous = event;
  }

  /** A ward may launch a manager just as it times out. The manager then cites an unsealed event. */
  private boolean followsLateLaunch(Event event) {
    EventId cause = event.getCause();
    return cause != null
        && Address.isManager(event.getSender())
        && cause.getSequence() >= bySender.getOrDefault(cause.getSender(), List.of()).size()
        && log.stream().map(Events::id).noneMatch(cause::equals)
        && log.stream()
            .anyMatch(
                it ->
                    it.getBody() instanceof WardTimedOut
                        && it.getRecipient().equals(cause.getSender()));
  }

  private @Nullable Envelope cause(Event event) {
    EventId id = event.getCause();
    String sender = event.getSender();
    require((id == null) == sender.equals(Address.BATCH), "all events but inputs have a cause");
    if (id == null) {
      return null;
    }
    Envelope cause = earlier(id);
    require(
        cause.recipient().equals(sender)
            || id.getSender().equals(sender)
            || Address.isClock(sender),
        "its sender never saw its cause");
    return cause;
  }

  private void checkSeal(RunSealed seal, String sealer) {
    Set<String> unsealed = new TreeSet<>(bySender.keySet());
    unsealed.remove(sealer);
    for (ChainHead head : seal.getChains()) {
      Envelope last = vouchedFor(head);
      require(unsealed.remove(head.getSender()), "it has a chain too many: %s", head.getSender());
      require(
          requireNonNull(bySender.get(head.getSender())).size() == last.sequence() + 1,
          "it does not reach the last events of %s",
          head.getSender());
    }
    require(unsealed.isEmpty(), "it does not reach the events of %s", unsealed);
  }

  private Envelope vouchedFor(ChainHead head) {
    Envelope last = earlier(new EventId(head.getSender(), head.getSequence()));
    require(
        last.digest().equals(head.getDigest()),
        "it vouches for other events of %s than the log holds",
        head.getSender());
    return last;
  }

  private Envelope earlier(EventId id) {
    List<Envelope> chain = bySender.getOrDefault(id.getSender(), List.of());
    if (id.getSequence() < 0 || id.getSequence() >= chain.size()) {
      throw absent(id);
    }
    return chain.get((int) id.getSequence());
  }

  private Violation absent(EventId id) {
    boolean later = log.stream().map(Events::id).anyMatch(id::equals);
    return new Violation(
        "%s #%s should come before it, but %s"
            .formatted(id.getSender(), id.getSequence(), later ? "comes later" : "is missing"));
  }

  private static long step(@Nullable Envelope event) {
    return event == null ? -1 : event.step();
  }
}
