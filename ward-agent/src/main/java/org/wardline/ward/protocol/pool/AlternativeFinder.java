package org.wardline.ward.protocol.pool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wardline.events.AlternativesOffered;
import org.wardline.events.AlternativesRequested;
import org.wardline.events.Event;
import org.wardline.events.LinesWithdrawn;
import org.wardline.events.Proposal;
import org.wardline.events.Seats;
import org.wardline.events.SeatsAvailable;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.DeparturePrices;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/**
 * Finds draft rosters near the agreed one. It knows nothing of fares. In each time slice it first
 * takes in any steering. Then it answers AlternativesRequested, and forgets the steering.
 */
public final class AlternativeFinder implements WardProtocol {
  private final WardState wardState;
  private final Outbox outbox;
  private final List<TableEntry> withdrawn = new ArrayList<>();
  private AllowedSeats allowed = new AnySeats();

  /** Which new seats the searches of this time slice may take. */
  private sealed interface AllowedSeats {}

  private record AnySeats() implements AllowedSeats {}

  private record OnlySeats(List<Seats> seats) implements AllowedSeats {}

  public AlternativeFinder(WardState wardState, Outbox outbox) {
    this.wardState = wardState;
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof LinesWithdrawn withdrawal) {
      withdrawn.addAll(withdrawal.getEntries());
    } else if (event.getBody() instanceof SeatsAvailable seats) {
      allowed = new OnlySeats(seats.getSeats());
    } else if (event.getBody() instanceof AlternativesRequested request) {
      answer(request, event);
      withdrawn.clear();
      allowed = new AnySeats();
    }
  }

  private void answer(AlternativesRequested request, Event cause) {
    List<Proposal> alternatives = new ArrayList<>();
    Set<Roster> seen = new HashSet<>();
    for (int search = 0; search < request.getCount(); search++) {
      int searchNumber = request.getIteration() * request.getCount() + search;
      Roster found = constraints(searchNumber).search(request.getWorkLimit());
      if (seen.add(found) && !wardState.seatChange(found).isEmpty()) {
        alternatives.add(wardState.propose(found, cause));
      }
    }
    outbox.send(
        Address.TRANSPORT,
        cause,
        new AlternativesOffered(
            request.getIteration(), alternatives, wardState.takeUnreportedWork()));
  }

  /** Each search leaves one withdrawn entry, so that a costly one does not spoil the others. */
  private DeparturePrices constraints(int searchNumber) {
    TransportNetwork network = wardState.network();
    DeparturePrices prices = new DeparturePrices(wardState, List.of());
    if (allowed instanceof OnlySeats only) {
      LineEntry.all(network).forEach(it -> prices.charge(it, DeparturePrices.FORBIDDEN, 0));
      for (Seats seats : only.seats()) {
        Slot slot = network.week().slot(seats.getDay(), seats.getShift());
        prices.charge(network.town(seats.getTown()), slot, 0, 0);
      }
    }
    if (withdrawn.isEmpty()) {
      prices.keepToWeekOf(searchNumber * Week.DAYS % network.week().length());
    } else {
      prices.limit(LineEntry.of(network, withdrawn.get(searchNumber % withdrawn.size())), 0);
    }
    return prices;
  }
}
