package org.wardline.ward.protocol.changes;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Ask;
import org.wardline.events.Seats;
import org.wardline.events.TableEntry;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.protocol.DeparturePrices;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/** Solves a ward's problem again with the constraints of one {@link Ask} added. */
public final class ChangeSearch {
  private ChangeSearch() {}

  /** A roster that does what is asked, if one turns up within the limit and the permitted range. */
  public static Optional<Roster> find(WardState desk, Ask ask) {
    return find(desk, ask, new BitSet());
  }

  static Optional<Roster> find(WardState desk, Ask ask, BitSet untouchable) {
    desk.update(ask.getTable());
    TransportNetwork network = desk.table().network();
    LineEntry target = LineEntry.of(network, ask.getEntry());
    DeparturePrices prices = new DeparturePrices(desk, List.of(target.line()));
    for (LineEntry entry : LineEntry.on(network, network.lines())) {
      prices.charge(
          entry,
          ask.getAlternatives().contains(entry.named()) ? 0 : DeparturePrices.NEVER,
          entry.line().equals(target.line()) ? 0 : DeparturePrices.NEVER);
    }
    prices.limit(target, ask.getMostSeats());
    prices.disturbLittle(untouchable);
    // A search closes a gap in the roster at any price, so the constraints are checked again.
    return Optional.of(prices.search(ask.getWorkLimit()))
        .filter(found -> desk.seatsOn(target, found) <= ask.getMostSeats())
        .filter(found -> desk.seatChange(found).stream().allMatch(it -> allows(ask, it, network)));
  }

  private static boolean allows(Ask ask, Seats change, TransportNetwork network) {
    String line = network.town(change.getTown()).line().name();
    return change.getCount() < 0
        ? line.equals(ask.getEntry().getLine())
        : ask.getAlternatives().contains(new TableEntry(line, change.getDay(), change.getShift()));
  }
}
