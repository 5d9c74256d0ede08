package org.wardline.log.agent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;

/** Runs a negotiation's agents in memory, for reruns and measurements. Nothing is published. */
public final class InMemoryNetwork {
  private final Agent.Factory agents;
  private final Predicate<Event> arrives;
  private final ToIntFunction<Event> deadlinesBefore;
  private final ExecutorService workers;
  private final RunCollector log = new RunCollector();
  private final Map<String, Party> parties = new HashMap<>();
  private final BlockingQueue<Turn> finished = new LinkedBlockingQueue<>();
  private final List<Event> heldUp = new ArrayList<>();
  private int working;
  private int deadlines;

  /** The head of the queue is the event that the agent is working on. */
  private record Party(Mailbox mailbox, Queue<Event> queue) {}

  private record Turn(Party party, List<Event> sent, @Nullable Throwable failure) {}

  private InMemoryNetwork(
      Agent.Factory agents,
      Predicate<Event> arrives,
      ToIntFunction<Event> deadlinesBefore,
      ExecutorService workers) {
    this.deadlinesBefore = deadlinesBefore;
    this.agents = agents;
    this.arrives = arrives;
    this.workers = workers;
  }

  /**
   * Returns the sealed log.
   *
   * @param arrives which events get through. When the rest leave the run stuck, its deadline passes
   */
  public static List<Event> run(
      List<Event> inputs, Agent.Factory agents, int threads, Predicate<Event> arrives) {
    return run(inputs, agents, threads, arrives, event -> 0);
  }

  /** Also holds each event up until so many deadlines have passed, and have had their effect. */
  public static List<Event> run(
      List<Event> inputs,
      Agent.Factory agents,
      int threads,
      Predicate<Event> arrives,
      ToIntFunction<Event> deadlinesBefore) {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      return new InMemoryNetwork(agents, arrives, deadlinesBefore, workers).negotiate(inputs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The negotiation was interrupted", e);
    } finally {
      workers.shutdownNow();
    }
  }

  private List<Event> negotiate(List<Event> inputs) throws InterruptedException {
    inputs.forEach(this::post);
    while (working > 0 || !log.isComplete()) {
      if (working > 0) {
        finish(finished.take());
      } else if (heldUp.stream().anyMatch(this::isDue)) {
        List<Event> waiting = List.copyOf(heldUp);
        heldUp.clear();
        waiting.forEach(this::postWhenDue);
      } else {
        deadlines++;
        post(
            log.deadline()
                .filter(deadline -> !log.has(deadline))
                .orElseThrow(() -> new IllegalStateException("The negotiation is stuck")));
      }
    }
    return log.events();
  }

  private void finish(Turn turn) {
    if (turn.failure() != null) {
      throw new IllegalStateException(
          "An agent failed on " + Events.describe(turn.party().queue().element()), turn.failure());
    }
    working--;
    turn.party().queue().remove();
    if (!turn.party().queue().isEmpty()) {
      start(turn.party());
    }
    turn.sent().stream().filter(arrives).forEach(this::postWhenDue);
  }

  private boolean isDue(Event event) {
    return deadlinesBefore.applyAsInt(event) <= deadlines;
  }

  private void postWhenDue(Event event) {
    if (isDue(event)) {
      post(event);
    } else {
      heldUp.add(event);
    }
  }

  private void post(Event event) {
    log.add(event);
    if (Address.isAgent(event.getRecipient())) {
      Party party =
          parties.computeIfAbsent(
              event.getRecipient(),
              address ->
                  new Party(new Mailbox(event.getRun(), address, agents), new ArrayDeque<>()));
      party.queue().add(event);
      if (party.queue().size() == 1) {
        start(party);
      }
    }
  }

  private void start(Party party) {
    working++;
    Event event = party.queue().element();
    workers.execute(
        () -> {
          try {
            finished.add(new Turn(party, party.mailbox().deliver(event), null));
          } catch (RuntimeException | Error failure) {
            finished.add(new Turn(party, List.of(), failure));
          }
        });
  }
}
