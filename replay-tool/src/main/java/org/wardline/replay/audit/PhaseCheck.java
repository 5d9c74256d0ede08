package org.wardline.replay.audit;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.RollCalled;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.RunSealed;
import org.wardline.events.TripBooked;
import org.wardline.events.WardClosed;
import org.wardline.events.WardTimedOut;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.RouteCheck;
import org.wardline.replay.audit.protocol.Steps;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/**
 * Checks what every protocol has in common. A run only moves forward, and leaves a phase only when
 * it awaits no ward.
 *
 * <pre>
 * GATHERING    every ward asks for its seats
 * NEGOTIATING  the wards draft rosters, and the protocol's own steps are taken
 * CLOSING      DraftChosen, RosterPublished and WardClosed, for every ward
 * BOOKING      TripBooked for each trip, then WeekSettled
 * SETTLED      RunSealed
 * </pre>
 */
final class PhaseCheck {
  private enum Phase {
    GATHERING,
    NEGOTIATING,
    CLOSING,
    BOOKING,
    SETTLED
  }

  private final HospitalProgress books;
  private final Steps steps;
  private final SettlementCheck settlement;
  private final Map<String, Event> choices = new HashMap<>();
  private Phase phase = Phase.GATHERING;
  private Event lastOfTransport;
  private @Nullable Event deadline;

  PhaseCheck(Event opening, HospitalProgress books) {
    this.books = books;
    this.steps = ProtocolChecks.of(books);
    this.settlement = new SettlementCheck(books);
    this.lastOfTransport = opening;
  }

  void check(Event event) {
    Object body = event.getBody();
    if (body instanceof DeadlinePassed) {
      require(Address.isClock(event.getSender()), "only the clock may send it");
      requireEqual("its recipient", event.getRecipient(), Address.TRANSPORT);
      RouteCheck.requireCause(event, lastOfTransport);
      deadline = event;
    } else if (body instanceof WardTimedOut) {
      timeOut(event);
    } else if (body instanceof RosterDrafted draft) {
      enter(Phase.NEGOTIATING);
      books.present(RouteCheck.fromWard(event, Address.RECORDS)).draft(draft);
    } else if (!close(event) && !settle(event)) {
      enter(Phase.NEGOTIATING);
      require(steps.check(event), "it is no step of the protocol %s", books.protocol());
    }
    if (event.getSender().equals(Address.TRANSPORT)) {
      require(
          body instanceof WardTimedOut
              || body instanceof RollCalled
              || body instanceof ManagerTimedOut
              || deadline == null
              || !Objects.equals(deadline.getCause(), Events.id(lastOfTransport)),
          "a deadline passed, but no ward timed out");
      lastOfTransport = event;
    }
  }

  private void timeOut(Event event) {
    WardProgress ward = books.present(RouteCheck.toWard(event, Address.TRANSPORT));
    RouteCheck.requireCause(event, deadline);
    boolean awaited =
        switch (phase) {
          case GATHERING -> !ward.hasRequested();
          case NEGOTIATING -> steps.awaits(ward.name());
          case CLOSING -> ward.isChosen() && !ward.isClosed();
          case BOOKING, SETTLED -> false;
        };
    require(awaited, "the ward owed no answer");
    ward.timeOut();
    if (phase == Phase.NEGOTIATING) {
      steps.giveUpOn(ward.name());
    }
  }

  private boolean close(Event event) {
    if (event.getBody() instanceof DraftChosen chosen) {
      enter(Phase.CLOSING);
      WardProgress ward = books.present(RouteCheck.toWard(event, Address.TRANSPORT));
      ward.choose(chosen.getDraft());
      choices.put(ward.name(), event);
    } else if (event.getBody() instanceof RosterPublished published) {
      closer(event, Address.RECORDS).publish(published);
    } else if (event.getBody() instanceof WardClosed closed) {
      closer(event, Address.TRANSPORT).close(closed.getDraft());
    } else {
      return false;
    }
    return true;
  }

  private WardProgress closer(Event event, String recipient) {
    WardProgress ward = books.present(RouteCheck.fromWard(event, recipient));
    RouteCheck.requireCause(event, choices.get(ward.name()));
    return ward;
  }

  private boolean settle(Event event) {
    if (event.getBody() instanceof TripBooked trip) {
      enter(Phase.BOOKING);
      settlement.book(trip);
    } else if (event.getBody() instanceof WeekSettled week) {
      enter(Phase.BOOKING);
      settlement.settle(week);
      phase = Phase.SETTLED;
    } else if (event.getBody() instanceof RunSealed) {
      require(phase == Phase.SETTLED, "the week has not been settled");
      RouteCheck.requireCause(event, lastOfTransport);
    } else {
      return false;
    }
    RouteCheck.requireRoute(event, Address.TRANSPORT, Address.BILLING);
    return true;
  }

  private void enter(Phase next) {
    require(phase.compareTo(next) <= 0, "it is too late for that: the run is %s", phase);
    if (phase == Phase.GATHERING) {
      requireOfAll(WardProgress::hasRequested, "has not asked for its seats");
      books.open();
      phase = Phase.NEGOTIATING;
    }
    if (phase == Phase.NEGOTIATING && next != phase) {
      requireOfAll(ward -> !steps.awaits(ward.name()), "still owes an answer");
      steps.end();
      phase = Phase.CLOSING;
    }
    if (phase == Phase.CLOSING && next != phase) {
      requireOfAll(WardProgress::isClosed, "has not closed");
      settlement.open();
      phase = Phase.BOOKING;
    }
  }

  private void requireOfAll(Predicate<WardProgress> ready, String otherwise) {
    for (WardProgress ward : books.wards()) {
      require(
          ward.hasTimedOut() || ready.test(ward), "it is too early: %s %s", ward.name(), otherwise);
    }
  }
}
