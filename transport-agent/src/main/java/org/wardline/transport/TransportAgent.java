package org.wardline.transport;

import static java.util.Comparator.comparingLong;
import static java.util.function.BinaryOperator.maxBy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.Event;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.WardTimedOut;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;

/**
 * Leads one run through its phases. Each ends when it awaits no ward.
 *
 * <pre>
 * SeatRequestPhase  every ward sends SeatsRequested, or SharingAnnounced
 * ClaimPhase        wards that share people take turns, and then send SeatsRequested
 * NegotiationPhase  the protocol runs
 * ClosingPhase      DraftChosen goes to every ward, which answers WardClosed
 * SettledPhase      TripBooked for each trip, WeekSettled and RunSealed have gone to billing
 * </pre>
 *
 * In any phase, a deadline times out the wards that are awaited, and the run goes on without them.
 */
public final class TransportAgent implements Agent {
  private final Event opening;

  private final Outbox outbox;
  private final Set<String> present;
  private final Map<String, ChainHead> heads = new TreeMap<>();
  private Phase phase;
  // The logically latest event received, which is the same in whatever order they came.
  private Event latest;

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof RunOpened run
        ? Optional.of(new TransportAgent(event, run, outbox))
        : Optional.empty();
  }

  private TransportAgent(Event opening, RunOpened run, Outbox outbox) {
    this.opening = opening;

    this.outbox = outbox;
    this.present = new LinkedHashSet<>(run.getWards());
    this.latest = opening;
    this.phase = new SeatRequestPhase(new RunContext(run, present, outbox));
  }

  @Override
  public void receive(Event event) {
    if (!isRelevant(event)) {
      return;
    }
    extendChain(Events.head(event));
    latest = Events.later(latest, event);
    if (event.getBody() instanceof DeadlinePassed deadline) {
      deadline.getOverheard().forEach(this::extendChain);
      timeOut(new LinkedHashSet<>(phase.wardsToTimeOut(event)), event);
    } else if (!(event.getBody() instanceof RunOpened)) {
      phase.receive(event);
    }
    while (!isDone() && phase.awaited().isEmpty()) {
      phase = phase.end(latest);
      if (isDone()) {
        seal();
      }
    }
  }

  @Override
  public boolean isDone() {
    return phase instanceof SettledPhase;
  }

  private void seal() {
    Event settled = outbox.last().orElseThrow();
    outbox.send(Address.BILLING, settled, new RunSealed(List.copyOf(heads.values())));
  }

  private void extendChain(ChainHead head) {
    heads.merge(head.getSender(), head, maxBy(comparingLong(ChainHead::getSequence)));
  }

  private boolean isRelevant(Event event) {
    if (event.getBody() instanceof DeadlinePassed) {
      // If the run has moved on since, the deadline is stale.
      return Objects.equals(event.getCause(), Events.id(outbox.last().orElse(opening)));
    }
    if (Address.isManager(event.getSender())) {
      return phase.isManagerAtWork(event.getSender());
    }
    return !Address.isWard(event.getSender())
        || present.contains(Address.wardName(event.getSender()));
  }

  private void timeOut(Set<String> silent, Event deadline) {
    present.removeAll(silent);
    silent.forEach(ward -> outbox.send(Address.ward(ward), deadline, new WardTimedOut()));
    phase.giveUpOn(silent, deadline);
  }
}
