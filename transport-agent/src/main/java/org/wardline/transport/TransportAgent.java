package org.wardline.transport;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.function.BinaryOperator.maxBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.WardClosed;
import org.wardline.events.WardOutcome;
import org.wardline.events.WardTimedOut;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;
import org.wardline.transport.plan.Holding;
import org.wardline.transport.plan.Ledger;
import org.wardline.transport.plan.Plan;
import org.wardline.transport.protocol.Floor;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.Protocols;

/**
 * Leads one run through its phases. Each ends when it awaits no ward.
 *
 * <pre>
 * Gathering    every ward sends SeatsRequested
 * Negotiating  the protocol runs
 * Closing      DraftChosen goes to every ward, which answers WardClosed
 * sealed       TripBooked for each trip, WeekSettled and RunSealed have gone to billing
 * </pre>
 *
 * In any phase, a deadline times out the wards that are awaited, and the run goes on without them.
 */
public final class TransportAgent implements Agent {
  private final Event opening;
  private final RunOpened run;
  private final Outbox outbox;
  private final Set<String> present;
  private final Map<String, ChainHead> heads = new TreeMap<>();
  private Phase phase;
  // The logically latest event received, which is the same in whatever order they came.
  private Event latest;
  private boolean sealed;

  private interface Phase {
    void receive(Event event);

    Set<String> awaited();

    default Set<String> blame(Event deadline) {
      return awaited();
    }

    void giveUpOn(Set<String> wards, Event deadline);

    void end();
  }

  public static Optional<Agent> open(Event event, Outbox outbox) {
    return event.getBody() instanceof RunOpened run
        ? Optional.of(new TransportAgent(event, run, outbox))
        : Optional.empty();
  }

  private TransportAgent(Event opening, RunOpened run, Outbox outbox) {
    this.opening = opening;
    this.run = run;
    this.outbox = outbox;
    this.present = new LinkedHashSet<>(run.getWards());
    this.latest = opening;
    this.phase = new Gathering();
  }

  @Override
  public void receive(Event event) {
    if (!isHeeded(event)) {
      return;
    }
    reach(Events.head(event));
    latest = Events.later(latest, event);
    if (event.getBody() instanceof DeadlinePassed deadline) {
      deadline.getOverheard().forEach(this::reach);
      timeOut(new LinkedHashSet<>(phase.blame(event)), event);
    } else if (!(event.getBody() instanceof RunOpened)) {
      phase.receive(event);
    }
    while (!sealed && phase.awaited().isEmpty()) {
      phase.end();
    }
  }

  @Override
  public boolean isDone() {
    return sealed;
  }

  private void reach(ChainHead head) {
    heads.merge(head.getSender(), head, maxBy(comparingLong(ChainHead::getSequence)));
  }

  private boolean isHeeded(Event event) {
    if (event.getBody() instanceof DeadlinePassed) {
      // If the run has moved on since, the deadline is stale.
      return Objects.equals(event.getCause(), Events.id(outbox.last().orElse(opening)));
    }
    if (Address.isManager(event.getSender())) {
      return phase instanceof Negotiating now && now.protocol.heeds(event.getSender());
    }
    return !Address.isWard(event.getSender())
        || present.contains(Address.wardName(event.getSender()));
  }

  private void timeOut(Set<String> silent, Event deadline) {
    present.removeAll(silent);
    silent.forEach(ward -> outbox.send(Address.ward(ward), deadline, new WardTimedOut()));
    phase.giveUpOn(silent, deadline);
  }

  /** A phase in which each ward answers once. */
  private abstract class RollCall implements Phase {
    final Set<String> awaited = new LinkedHashSet<>(present);

    @Override
    public Set<String> awaited() {
      return awaited;
    }

    @Override
    public void giveUpOn(Set<String> wards, Event deadline) {
      awaited.removeAll(wards);
    }
  }

  private final class Gathering extends RollCall {
    private final Map<String, SeatsRequested> requests = new HashMap<>();

    @Override
    public void receive(Event event) {
      if (event.getBody() instanceof SeatsRequested request) {
        String ward = Address.wardName(event.getSender());
        requests.put(ward, request);
        awaited.remove(ward);
      }
    }

    @Override
    public void end() {
      Map<String, List<Seats>> seats = new LinkedHashMap<>();
      Map<String, List<String>> lines = new LinkedHashMap<>();
      for (String ward : present) {
        SeatsRequested request = requireNonNull(requests.get(ward));
        seats.put(ward, request.getSeats());
        if (!request.getLines().isEmpty()) {
          lines.put(ward, request.getLines());
        }
      }
      Ledger ledger = new Ledger(run.getHospital(), seats);
      Protocol protocol =
          Protocols.open(new Floor(run.getHospital(), run.getTerms(), lines, ledger, outbox));
      phase = new Negotiating(protocol, ledger);
      protocol.start(latest);
    }
  }

  private final class Negotiating implements Phase {
    private final Protocol protocol;
    private final Ledger ledger;

    Negotiating(Protocol protocol, Ledger ledger) {
      this.protocol = protocol;
      this.ledger = ledger;
    }

    @Override
    public void receive(Event event) {
      protocol.receive(event);
    }

    @Override
    public Set<String> awaited() {
      return protocol.awaited();
    }

    @Override
    public Set<String> blame(Event deadline) {
      return protocol.blame(deadline);
    }

    @Override
    public void giveUpOn(Set<String> wards, Event deadline) {
      wards.forEach(ledger::freeze);
      protocol.giveUpOn(wards, deadline);
    }

    @Override
    public void end() {
      Plan plan = ledger.settle();
      for (String ward : present) {
        int draft = plan.holding(ward).orElseThrow().draft();
        outbox.send(Address.ward(ward), latest, new DraftChosen(draft));
      }
      phase = new Closing(plan, ledger.initialTransportCost());
    }
  }

  private final class Closing extends RollCall {
    private final Plan plan;
    private final long initialTransportCost;

    Closing(Plan plan, long initialTransportCost) {
      this.plan = plan;
      this.initialTransportCost = initialTransportCost;
    }

    @Override
    public void receive(Event event) {
      if (event.getBody() instanceof WardClosed) {
        awaited.remove(Address.wardName(event.getSender()));
      }
    }

    @Override
    public void end() {
      plan.trips().forEach(trip -> outbox.send(Address.BILLING, latest, trip));
      Hospital hospital = run.getHospital();
      WeekSettled week =
          new WeekSettled(
              hospital.getName(),
              hospital.getCalendar().getFirstDay(),
              run.getRevision(),
              hospital.getCurrency(),
              initialTransportCost,
              plan.transportCost(),
              run.getWards().stream().map(this::outcome).toList());
      Event settled = outbox.send(Address.BILLING, latest, week);
      outbox.send(Address.BILLING, settled, new RunSealed(List.copyOf(heads.values())));
      sealed = true;
    }

    private WardOutcome outcome(String ward) {
      Optional<Holding> holding = plan.holding(ward);
      return new WardOutcome(
          ward,
          holding.map(Holding::draft).orElse(null),
          holding.map(Holding::points).orElse(0L),
          !present.contains(ward));
    }
  }
}
