package org.wardline.ward.protocol.token;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.Event;
import org.wardline.events.Seats;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/** What a ward's roles share: its desk, its mail, its tokens, and who is who on its lines. */
final class TokenWardState {
  final WardState desk;
  final String name;
  final TransportNetwork network;

  /** By line, like the managers. */
  final Map<String, List<String>> users = new LinkedHashMap<>();

  final Map<String, String> managers = new LinkedHashMap<>();

  /** The cost ranges of the users of the lines that this ward manages, by ward. */
  final Map<String, Long> ranges = new HashMap<>();

  double workLimit;
  long tokens;
  private final Outbox outbox;

  TokenWardState(WardState desk, Outbox outbox) {
    this.desk = desk;
    this.outbox = outbox;
    name = desk.brief().getWard().getName();
    network = desk.table().network();
  }

  /** A ward mails itself like any other, so that its roles meet only in the log. */
  void tell(String ward, Event cause, SpecificRecord body) {
    outbox.send(Address.ward(ward), cause, body);
  }

  void report(Event cause, SpecificRecord body) {
    outbox.send(Address.TRANSPORT, cause, body);
  }

  List<String> usersOf(String line) {
    return requireNonNull(users.get(line));
  }

  List<String> managedLines() {
    return managers.keySet().stream().filter(line -> name.equals(managers.get(line))).toList();
  }

  /** The wards that this one manages or is managed by. */
  Set<String> neighbours() {
    Set<String> neighbours = new HashSet<>(managers.values());
    managedLines().forEach(line -> neighbours.addAll(usersOf(line)));
    return neighbours;
  }

  SeatsTable ownSeats() {
    return desk.commutes().seats(desk.agreed());
  }

  /** What it costs to work this roster once the entry is cancelled: points, and other fares. */
  long costOfLeaving(LineEntry entry, Roster roster) {
    List<Seats> elsewhere =
        desk.seatChange(roster).stream()
            .filter(it -> !network.week().slot(it.getDay(), it.getShift()).equals(entry.slot()))
            .toList();
    long points = desk.agreed().score() - roster.score();
    return new PricedTable(desk.table(), 0).add(elsewhere) + Math.round(pointPrice() * points);
  }

  double pointPrice() {
    return Money.pointPrice(desk.brief().getHospital());
  }
}
