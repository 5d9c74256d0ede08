package org.wardline.transport;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.log.agent.Address;
import org.wardline.transport.plan.Ledger;
import org.wardline.transport.protocol.Floor;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.Protocols;

/** Waits for each ward's request for seats, and then starts the protocol. */
final class Gathering extends Canvass {
  private final Map<String, SeatsRequested> requests = new HashMap<>();

  Gathering(Run run) {
    super(run);
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof SeatsRequested request) {
      String ward = Address.wardName(event.getSender());
      requests.put(ward, request);
      awaited.remove(ward);
    }
  }

  @Override
  public Optional<Phase> end(Event cause) {
    Map<String, List<Seats>> seats = new LinkedHashMap<>();
    Map<String, List<String>> lines = new LinkedHashMap<>();
    for (String ward : run.present()) {
      SeatsRequested request = requireNonNull(requests.get(ward));
      seats.put(ward, request.getSeats());
      if (!request.getLines().isEmpty()) {
        lines.put(ward, request.getLines());
      }
    }
    Hospital hospital = run.opening().getHospital();
    Ledger ledger = new Ledger(hospital, seats);
    Protocol protocol =
        Protocols.open(new Floor(hospital, run.opening().getTerms(), lines, ledger, run.outbox()));
    protocol.start(cause);
    return Optional.of(new Negotiating(run, protocol, ledger));
  }
}
