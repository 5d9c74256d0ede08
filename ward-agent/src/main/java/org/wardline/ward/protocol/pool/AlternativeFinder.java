package org.wardline.ward.protocol.pool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import org.wardline.ward.protocol.DeparturePrices;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/**
 * Finds alternative timetables near the one that stands. It knows nothing of fares. In a slice it
 * hears any steering, and then answers AlternativesRequested and forgets the steering.
 */
public final class AlternativeFinder implements WardProtocol {
  private final WardState desk;
  private final Outbox outbox;
  private final List<TableEntry> withdrawn = new ArrayList<>();
  private @Nullable List<Seats> available;

  public AlternativeFinder(WardState desk, Outbox outbox) {
    this.desk = desk;
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof LinesWithdrawn noLine) {
      withdrawn.addAll(noLine.getEntries());
    } else if (event.getBody() instanceof SeatsAvailable seats) {
      available = seats.getSeats();
    } else if (event.getBody() instanceof AlternativesRequested request) {
      answer(request, event);
      withdrawn.clear();
      available = null;
    }
  }

  private void answer(AlternativesRequested request, Event cause) {
    List<Proposal> alternatives = new ArrayList<>();
    Set<Roster> seen = new HashSet<>();
    for (int search = 0; search < request.getCount(); search++) {
      int turn = request.getIteration() * request.getCount() + search;
      Roster found = constraints(turn).search(request.getWorkLimit());
      if (seen.add(found) && !desk.seatChange(found).isEmpty()) {
        alternatives.add(desk.propose(found, cause));
      }
    }
    outbox.send(
        Address.TRANSPORT,
        cause,
        new AlternativesOffered(request.getIteration(), alternatives, desk.workDone()));
  }

  /** Each search leaves one withdrawn entry, so that a costly one does not spoil the others. */
  private DeparturePrices constraints(int turn) {
    TransportNetwork network = desk.table().network();
    DeparturePrices prices = new DeparturePrices(desk, List.of());
    if (available != null) {
      LineEntry.on(network, network.lines())
          .forEach(it -> prices.charge(it, DeparturePrices.NEVER, 0));
      for (Seats seats : available) {
        Slot slot = network.week().slot(seats.getDay(), seats.getShift());
        prices.charge(network.town(seats.getTown()), slot, 0, 0);
      }
    }
    if (!withdrawn.isEmpty()) {
      prices.limit(LineEntry.of(network, withdrawn.get(turn % withdrawn.size())), 0);
    }
    return prices;
  }
}
