package org.wardline.log.agent;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;

/**
 * Stands between one agent and a network that may repeat and reorder events. It drops repeats,
 * restores each sender's order, and holds events back until the one that opens the agent is here.
 */
public final class Mailbox {
  private final Agent.Factory factory;
  private final Outbox outbox;
  private final Map<String, Channel> channels = new HashMap<>();
  private final Queue<Event> beforeOpening = new ArrayDeque<>();
  private @Nullable Agent agent;
  private boolean done;

  private static final class Channel {
    final Map<Long, Event> early = new HashMap<>();
    long next;
  }

  public Mailbox(String run, String address, Agent.Factory factory) {
    this.factory = factory;
    this.outbox = new Outbox(run, address);
  }

  /** Returns what the agent sends in answer. */
  public List<Event> deliver(Event event) {
    if (done) {
      return List.of();
    }
    Channel channel = channels.computeIfAbsent(event.getSender(), sender -> new Channel());
    if (event.getDelivery() >= channel.next) {
      channel.early.putIfAbsent(event.getDelivery(), event);
    }
    for (Event due; (due = channel.early.remove(channel.next)) != null; channel.next++) {
      hand(due);
    }
    if (agent != null && agent.isDone()) {
      close();
    }
    return outbox.drain();
  }

  /** Forgets the agent, and drops whatever still comes for it. */
  public void close() {
    done = true;
    agent = null;
  }

  private void hand(Event event) {
    if (agent == null) {
      agent = factory.open(event, outbox).orElse(null);
    }
    if (agent == null) {
      beforeOpening.add(event);
      return;
    }
    for (Event next = event; next != null && !agent.isDone(); next = beforeOpening.poll()) {
      agent.receive(next);
    }
  }
}
