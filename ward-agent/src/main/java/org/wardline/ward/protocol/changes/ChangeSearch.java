package org.wardline.ward.protocol.changes;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Ask;
import org.wardline.events.Seats;
import org.wardline.events.TableEntry;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.ward.protocol.DeparturePrices;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/** Solves a ward's problem again with the constraints of one {@link Ask} added. */
public final class ChangeSearch {
  private ChangeSearch() {}

  /**
   * A roster that does what is asked, if one turns up within the work limit and the permitted
   * range.
   */
  public static Optional<Roster> find(WardState wardState, Ask ask) {
    return find(wardState, ask, new BitSet());
  }

  static Optional<Roster> find(WardState wardState, Ask ask, BitSet fixedPeople) {
    wardState.updateTable(ask.getTable());
    TransportNetwork network = wardState.network();
    LineEntry askedEntry = LineEntry.of(network, ask.getEntry());
    DeparturePrices prices = new DeparturePrices(wardState, List.of(askedEntry.line()));
    Set<TableEntry> alternatives = new HashSet<>(ask.getAlternatives());
    for (LineEntry entry : LineEntry.all(network)) {
      prices.charge(
          entry,
          alternatives.contains(entry.toTableEntry()) ? 0 : DeparturePrices.FORBIDDEN,
          entry.line().equals(askedEntry.line()) ? 0 : DeparturePrices.FORBIDDEN);
    }
    prices.limit(askedEntry, ask.getMostSeats());
    prices.preferFewChanges(fixedPeople);
    // A search closes a gap in the roster at any price, so the constraints are checked again.
    return Optional.of(prices.search(ask.getWorkLimit()))
        .filter(found -> wardState.seatsOn(askedEntry, found) <= ask.getMostSeats())
        .filter(
            found -> wardState.seatChange(found).stream().allMatch(it -> allows(ask, it, network)));
  }

  private static boolean allows(Ask ask, Seats change, TransportNetwork network) {
    Slot slot = network.week().slot(change.getDay(), change.getShift());
    TableEntry entry = new LineEntry(network.town(change.getTown()).line(), slot).toTableEntry();
    return change.getCount() < 0
        ? entry.getLine().equals(ask.getEntry().getLine())
        : ask.getAlternatives().contains(entry);
  }
}
