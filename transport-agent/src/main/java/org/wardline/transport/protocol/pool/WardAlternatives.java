package org.wardline.transport.protocol.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Proposal;
import org.wardline.events.Seats;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;

/** One ward's draft rosters in the pool, numbered from its own best, and the one that stands. */
final class WardAlternatives {
  private final String ward;
  private final TransportNetwork network;
  private final List<Alternative> alternatives = new ArrayList<>();
  private int standing;

  /** Its seats and points count from the ward's own best. */
  private record Alternative(
      int draft, long points, List<Seats> seats, List<SeatCount> seatCounts) {}

  /** Seats, looked up once for the many times that they are priced. */
  private record SeatCount(LineTown town, int slot, int count) {}

  WardAlternatives(String ward, TransportNetwork network) {
    this.ward = ward;
    this.network = network;
    alternatives.add(new Alternative(0, 0, List.of(), List.of()));
  }

  /** Takes a proposal against the standing alternative, unless the pool has one as good. */
  void add(Proposal proposal) {
    SeatsTable table = tableOf(standing);
    table.add(proposal.getChange());
    List<Seats> seats = table.changeFrom(new SeatsTable(network));
    long points = points(standing) + proposal.getPoints();
    if (alternatives.stream().noneMatch(old -> old.points <= points && old.seats.equals(seats))) {
      List<SeatCount> seatCounts = seats.stream().map(this::seatCount).toList();
      alternatives.add(new Alternative(proposal.getDraft(), points, seats, seatCounts));
    }
  }

  private SeatCount seatCount(Seats seats) {
    Slot slot = network.week().slot(seats.getDay(), seats.getShift());
    return new SeatCount(network.town(seats.getTown()), slot.index(), seats.getCount());
  }

  String ward() {
    return ward;
  }

  int size() {
    return alternatives.size();
  }

  int standing() {
    return standing;
  }

  long points(int alternative) {
    return alternatives.get(alternative).points;
  }

  /** Puts one alternative's seats in place of another's, and returns the change in fares. */
  long exchange(int out, int in, PricedTable prices) {
    long change = 0;
    for (SeatCount seatCount : alternatives.get(out).seatCounts) {
      change += prices.add(seatCount.town, seatCount.slot, -seatCount.count);
    }
    for (SeatCount seatCount : alternatives.get(in).seatCounts) {
      change += prices.add(seatCount.town, seatCount.slot, seatCount.count);
    }
    return change;
  }

  /** Lets this alternative stand, and returns the change if it is one. */
  Optional<WardProposal> choose(int alternative) {
    if (alternative == standing) {
      return Optional.empty();
    }
    Proposal change =
        Proposal.newBuilder()
            .setDraft(alternatives.get(alternative).draft)
            .setChange(tableOf(alternative).changeFrom(tableOf(standing)))
            .setPoints(points(alternative) - points(standing))
            .setAlongside(List.of())
            .build();
    standing = alternative;
    return Optional.of(new WardProposal(ward, change));
  }

  private SeatsTable tableOf(int alternative) {
    SeatsTable table = new SeatsTable(network);
    table.add(alternatives.get(alternative).seats);
    return table;
  }
}
