package org.wardline.ward.protocol.managers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.IterationOpened;
import org.wardline.events.ManagerLaunched;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.RollAnswered;
import org.wardline.events.RollCalled;
import org.wardline.events.SeatsAgreed;
import org.wardline.events.WardProposal;
import org.wardline.events.WardsAsked;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.changes.EntryQueue;
import org.wardline.negotiation.changes.OptimizationLoop;
import org.wardline.negotiation.changes.SeatHolders;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;

/**
 * The agent that works through the {@link EntryQueue} of one line. It knows no ward's secrets, not
 * even those of the ward that launched it.
 *
 * <pre>
 * IDLE   -> ASKING  IterationOpened: it asks the wards of its next entry, and sends WardsAsked
 * ASKING -> IDLE    all have answered, and it sends SeatsAgreed; or the roll is called
 * IDLE   -> done    no entry is left, and it sends FinalSeatsRequested; or it has timed out
 * </pre>
 */
public final class ResourceManager implements Agent {
  private final Event launch;
  private final Outbox outbox;
  private final Line line;
  private final SeatHolders holdings;
  private final EntryQueue agenda;
  private @Nullable Asking asking;
  private boolean done;

  private record Asking(IterationOpened opening, OptimizationLoop loop, AwaitedAnswers answers) {}

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof ManagerLaunched launched
        ? Optional.of(new ResourceManager(event, launched, outbox))
        : Optional.empty();
  }

  private ResourceManager(Event launch, ManagerLaunched launched, Outbox outbox) {
    TransportNetwork network = new TransportNetwork(launched.getHospital());
    this.launch = launch;
    this.outbox = outbox;
    line = network.line(launched.getLine());
    holdings = new SeatHolders(network);
    agenda = new EntryQueue(holdings, List.of(line), launched.getHospital(), launched.getTerms());
  }

  @Override
  public void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof IterationOpened opening) {
      ask(opening, Events.later(launch, event));
    } else if (body instanceof RollCalled call) {
      if (asking != null) {
        agenda.close(asking.loop, Map.of(), null);
        asking = null;
      }
      outbox.send(Address.TRANSPORT, event, new RollAnswered(call.getIteration()));
    } else if (body instanceof ManagerTimedOut) {
      done = true;
    } else if (asking != null && Events.iteration(event) == asking.opening.getIteration()) {
      hear(asking, event);
    }
  }

  private void ask(IterationOpened opening, Event cause) {
    int iteration = opening.getIteration();
    opening.getGranted().forEach(seats -> holdings.add(seats.getWard(), seats.getSeats()));
    holdings.markAbsent(opening.getAbsent());
    OptimizationLoop loop = agenda.open(Set.of()).orElse(null);
    if (loop == null) {
      outbox.send(
          Address.TRANSPORT,
          cause,
          new FinalSeatsRequested(iteration, line.name(), holdings.table().rows(line)));
      done = true;
      return;
    }
    asking = new Asking(opening, loop, AwaitedAnswers.ofWards(loop.wards(), cause));
    loop.wards().forEach(it -> outbox.send(Address.ward(it), cause, loop.question(it, iteration)));
    outbox.send(Address.TRANSPORT, cause, new WardsAsked(iteration, loop.wards()));
  }

  private void hear(Asking now, Event answer) {
    now.answers.take(answer);
    if (now.answers.isComplete()) {
      asking = null;
      List<WardProposal> agreed =
          agenda.close(now.loop, now.answers.ofKind(Object.class), now.opening.getPointsLeft());
      outbox.send(
          Address.TRANSPORT,
          now.answers.latest(),
          new SeatsAgreed(now.opening.getIteration(), agreed));
    }
  }

  @Override
  public boolean isDone() {
    return done;
  }
}
