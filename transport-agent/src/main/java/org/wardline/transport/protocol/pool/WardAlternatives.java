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

/** One ward's timetables in the pool, numbered from its own best, and the one that stands. */
final class WardAlternatives {
  private final String ward;
  private final TransportNetwork network;
  private final List<Timetable> timetables = new ArrayList<>();
  private int standing;

  /** Its seats and points count from the ward's own best. */
  private record Timetable(int draft, long points, List<Seats> seats, List<Riders> riders) {}

  /** Seats, looked up once for the many times that they are priced. */
  private record Riders(LineTown town, int slot, int count) {}

  WardAlternatives(String ward, TransportNetwork network) {
    this.ward = ward;
    this.network = network;
    timetables.add(new Timetable(0, 0, List.of(), List.of()));
  }

  /** Takes a proposal against the standing timetable, unless the pool has one as good. */
  void add(Proposal proposal) {
    SeatsTable table = tableOf(standing);
    table.add(proposal.getChange());
    List<Seats> seats = table.changeFrom(new SeatsTable(network));
    long points = points(standing) + proposal.getPoints();
    if (timetables.stream().noneMatch(old -> old.points <= points && old.seats.equals(seats))) {
      List<Riders> riders = seats.stream().map(this::riders).toList();
      timetables.add(new Timetable(proposal.getDraft(), points, seats, riders));
    }
  }

  private Riders riders(Seats seats) {
    Slot slot = network.week().slot(seats.getDay(), seats.getShift());
    return new Riders(network.town(seats.getTown()), slot.index(), seats.getCount());
  }

  String ward() {
    return ward;
  }

  int size() {
    return timetables.size();
  }

  int standing() {
    return standing;
  }

  long points(int timetable) {
    return timetables.get(timetable).points;
  }

  /** Puts one timetable's seats in place of another's, and returns the change in fares. */
  long exchange(int out, int in, PricedTable prices) {
    long change = 0;
    for (Riders riders : timetables.get(out).riders) {
      change += prices.add(riders.town, riders.slot, -riders.count);
    }
    for (Riders riders : timetables.get(in).riders) {
      change += prices.add(riders.town, riders.slot, riders.count);
    }
    return change;
  }

  /** Lets this timetable stand, and returns the change if it is one. */
  Optional<WardProposal> choose(int timetable) {
    if (timetable == standing) {
      return Optional.empty();
    }
    Proposal change =
        Proposal.newBuilder()
            .setDraft(timetables.get(timetable).draft)
            .setChange(tableOf(timetable).changeFrom(tableOf(standing)))
            .setPoints(points(timetable) - points(standing))
            .setAlongside(List.of())
            .build();
    standing = timetable;
    return Optional.of(new WardProposal(ward, change));
  }

  private SeatsTable tableOf(int timetable) {
    SeatsTable table = new SeatsTable(network);
    table.add(timetables.get(timetable).seats);
    return table;
  }
}
