package org.wardline.ward.protocol.managers;

import static org.wardline.log.agent.StateCheck.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.changes.OptimizationLoop;
import org.wardline.negotiation.changes.SeatHolders;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;

/**
 * The agent that works through the {@link EntryQueue} of one line. It knows no ward's secrets, not
 * even those of the ward that launched it.
 *
 * <pre>
 * Idle   -> Asking  IterationOpened: it asks the wards of its next entry, and sends WardsAsked
 * Idle   -> Done    IterationOpened, but no entry is left: it sends FinalSeatsRequested
 * Asking -> Idle    all have answered, and it sends SeatsAgreed; or the roll is called
 * any    -> Done    ManagerTimedOut
 * </pre>
 */
public final class ResourceManager implements Agent {
  private final Event launch;
  private final Outbox outbox;
  private final Line line;
  private final SeatHolders seatHolders;
  private final EntryQueue entryQueue;
  private State state = new Idle();

  private sealed interface State {}

  private record Idle() implements State {}

  private record Asking(IterationOpened opening, OptimizationLoop loop, AwaitedAnswers answers)
      implements State {}

  private record Done() implements State {}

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
    seatHolders = new SeatHolders(network);
    entryQueue =
        new EntryQueue(
            seatHolders, LineEntry.on(network, line), launched.getHospital(), launched.getTerms());
  }

  @Override
  public void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof IterationOpened opening) {
      require(Idle.class, state, event);
      ask(opening, Events.later(launch, event));
    } else if (body instanceof RollCalled call) {
      if (state instanceof Asking asking) {
        entryQueue.close(asking.loop, Map.of(), null);
        state = new Idle();
      }
      outbox.send(Address.TRANSPORT, event, new RollAnswered(call.getIteration()));
    } else if (body instanceof ManagerTimedOut) {
      state = new Done();
    } else if (state instanceof Asking asking
        && Events.iteration(event) == asking.opening.getIteration()) {
      // An answer to an iteration that a roll call dropped is no error, and is ignored.
      takeAnswer(asking, event);
    }
  }

  private void ask(IterationOpened opening, Event cause) {
    int iteration = opening.getIteration();
    opening.getGranted().forEach(seats -> seatHolders.add(seats.getWard(), seats.getSeats()));
    seatHolders.markAbsent(opening.getAbsent());
    OptimizationLoop loop = entryQueue.open(Set.of()).orElse(null);
    if (loop == null) {
      outbox.send(
          Address.TRANSPORT,
          cause,
          new FinalSeatsRequested(iteration, line.name(), seatHolders.table().rows(line)));
      state = new Done();
      return;
    }
    state = new Asking(opening, loop, AwaitedAnswers.ofWards(loop.wards(), cause));
    loop.wards().forEach(it -> outbox.send(Address.ward(it), cause, loop.question(it, iteration)));
    outbox.send(Address.TRANSPORT, cause, new WardsAsked(iteration, loop.wards()));
  }

  private void takeAnswer(Asking asking, Event answer) {
    asking.answers.take(answer);
    if (asking.answers.isComplete()) {
      state = new Idle();
      List<WardProposal> agreed =
          entryQueue.close(
              asking.loop, asking.answers.ofKind(Object.class), asking.opening.getPointsLeft());
      outbox.send(
          Address.TRANSPORT,
          asking.answers.latest(),
          new SeatsAgreed(asking.opening.getIteration(), agreed));
    }
  }

  @Override
  public boolean isDone() {
    return state instanceof Done;
  }
}
