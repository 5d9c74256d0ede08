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
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.protocol.ProtocolCheck;
import org.wardline.replay.audit.shared.SharingCheck;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/**
 * Checks what every protocol has in common. A run only moves forward, and leaves a phase only when
 * it awaits no ward.
 *
 * <pre>
 * GATHERING    wards that share people take turns, and every ward asks for its seats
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

  private final HospitalProgress progress;
  private final SharingCheck sharing;
  private final ProtocolCheck protocolCheck;
  private final SettlementCheck settlement;
  private final Map<String, Event> choices = new HashMap<>();
  private Phase phase = Phase.GATHERING;
  private Event lastOfTransport;
  private @Nullable Event deadline;

  PhaseCheck(Event opening, HospitalProgress progress, SharingCheck sharing) {
    this.progress = progress;
    this.sharing = sharing;
    this.protocolCheck = ProtocolChecks.of(progress);
    this.settlement = new SettlementCheck(progress);
    this.lastOfTransport = opening;
  }

  void check(Event event) {
    Object body = event.getBody();
    if (body instanceof DeadlinePassed) {
      require(Address.isClock(event.getSender()), "only the clock may send it");
      requireEqual("its recipient", event.getRecipient(), Address.TRANSPORT);
      AddressCheck.requireCause(event, lastOfTransport);
      deadline = event;
    } else if (body instanceof WardTimedOut) {
      timeOut(event);
    } else if (body instanceof RosterDrafted draft) {
      enter(Phase.NEGOTIATING);
      WardProgress ward = progress.activeWard(AddressCheck.fromWard(event, Address.RECORDS));
      sharing.requireHeld(ward.name(), draft.getAdded());
      ward.draft(draft);
    } else if (!sharing.checkCall(event) && !close(event) && !settle(event)) {
      enter(Phase.NEGOTIATING);
      require(protocolCheck.check(event), "it is no step of the protocol %s", progress.protocol());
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
    WardProgress ward = progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT));
    AddressCheck.requireCause(event, deadline);
    boolean awaited =
        switch (phase) {
          case GATHERING -> !ward.hasRequested() && !sharing.isBetweenTurns(ward.name());
          case NEGOTIATING -> protocolCheck.awaits(ward.name());
          case CLOSING -> ward.isChosen() && !ward.isClosed();
          case BOOKING, SETTLED -> false;
        };
    require(awaited, "the ward owed no answer");
    ward.timeOut();
    sharing.giveUpOn(ward.name());
    if (phase == Phase.NEGOTIATING) {
      protocolCheck.giveUpOn(ward.name());
    }
  }

  private boolean close(Event event) {
    if (event.getBody() instanceof DraftChosen chosen) {
      enter(Phase.CLOSING);
      WardProgress ward = progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT));
      ward.choose(chosen.getDraft());
      choices.put(ward.name(), event);
    } else if (event.getBody() instanceof RosterPublished published) {
      closingWard(event, Address.RECORDS).publish(published);
    } else if (event.getBody() instanceof WardClosed closed) {
      closingWard(event, Address.TRANSPORT).close(closed.getDraft());
    } else {
      return false;
    }
    return true;
  }

  private WardProgress closingWard(Event event, String recipient) {
    WardProgress ward = progress.activeWard(AddressCheck.fromWard(event, recipient));
    AddressCheck.requireCause(event, choices.get(ward.name()));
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
      AddressCheck.requireCause(event, lastOfTransport);
    } else {
      return false;
    }
    AddressCheck.requireAddresses(event, Address.TRANSPORT, Address.BILLING);
    return true;
  }

  private void enter(Phase next) {
    require(phase.compareTo(next) <= 0, "it is too late for that: the run is %s", phase);
    if (phase == Phase.GATHERING) {
      requireOfAll(WardProgress::hasRequested, "has not asked for its seats");
      progress.open();
      phase = Phase.NEGOTIATING;
    }
    if (phase == Phase.NEGOTIATING && next != phase) {
      requireOfAll(ward -> !protocolCheck.awaits(ward.name()), "still owes an answer");
      protocolCheck.end();
      phase = Phase.CLOSING;
    }
    if (phase == Phase.CLOSING && next != phase) {
      requireOfAll(WardProgress::isClosed, "has not closed");
      settlement.open();
      phase = Phase.BOOKING;
    }
  }

  private void requireOfAll(Predicate<WardProgress> ready, String otherwise) {
    for (WardProgress ward : progress.wards()) {
      require(
          ward.hasTimedOut() || ready.test(ward), "it is too early: %s %s", ward.name(), otherwise);
    }
  }
}
