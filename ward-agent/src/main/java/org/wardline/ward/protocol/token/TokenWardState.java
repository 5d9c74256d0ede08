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
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/**
 * What a ward's roles share: its drafts, its bid tokens, and the users and managers of its lines.
 */
final class TokenWardState {
  final WardState wardState;
  final String name;
  final TransportNetwork network;

  final Map<String, List<String>> usersByLine = new LinkedHashMap<>();

  final Map<String, String> managerByLine = new LinkedHashMap<>();

  /** The cost ranges of the users of the lines that this ward manages. */
  final Map<String, Long> costRangeByWard = new HashMap<>();

  double workLimit;
  long bidTokens;
  private final Outbox outbox;

  TokenWardState(WardState wardState, Outbox outbox) {
    this.wardState = wardState;
    this.outbox = outbox;
    name = wardState.brief().getWard().getName();
    network = wardState.network();
  }

  /** A ward sends events to itself as to any other, so that its roles meet only in the log. */
  void sendToWard(String ward, Event cause, SpecificRecord body) {
    outbox.send(Address.ward(ward), cause, body);
  }

  void sendToTransport(Event cause, SpecificRecord body) {
    outbox.send(Address.TRANSPORT, cause, body);
  }

  List<String> usersOf(String line) {
    return requireNonNull(usersByLine.get(line));
  }

  List<String> managedLines() {
    return managerByLine.keySet().stream()
        .filter(line -> name.equals(managerByLine.get(line)))
        .toList();
  }

  /** The wards that this one manages or is managed by. */
  Set<String> neighbours() {
    Set<String> neighbours = new HashSet<>(managerByLine.values());
    managedLines().forEach(line -> neighbours.addAll(usersOf(line)));
    return neighbours;
  }

  SeatsTable ownSeats() {
    return wardState.commutes().seats(wardState.agreed());
  }

  /** What it costs to work this roster once the entry is cancelled: points, and other fares. */
  long costOfLeaving(LineEntry entry, Roster roster) {
    List<Seats> elsewhere =
        wardState.seatChange(roster).stream()
            .filter(it -> !network.week().slot(it.getDay(), it.getShift()).equals(entry.slot()))
            .toList();
    long points = wardState.agreed().score() - roster.score();
    return new PricedTable(wardState.table(), 0).add(elsewhere)
        + Math.round(wardState.pointPrice() * points);
  }
}
