package org.wardline.transport;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.SharingAnnounced;
import org.wardline.log.agent.Address;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;

/**
 * Waits for each ward's request for seats, and then starts the protocol. Wards that share people
 * say so instead, and are waited for again once they have had their turns.
 */
final class SeatRequestPhase extends AnswerPhase {
  private final Map<String, SeatsRequested> requests;
  private final Map<String, List<String>> partners = new HashMap<>();

  SeatRequestPhase(RunContext run) {
    this(run, Map.of());
  }

  /** It waits only for the wards whose requests are not among these. */
  SeatRequestPhase(RunContext run, Map<String, SeatsRequested> requests) {
    super(run);
    this.requests = new HashMap<>(requests);
    awaited.removeAll(requests.keySet());
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof SeatsRequested request) {
      String ward = Address.wardName(event.getSender());
      requests.put(ward, request);
      awaited.remove(ward);
    } else if (event.getBody() instanceof SharingAnnounced sharing) {
      String ward = Address.wardName(event.getSender());
      partners.put(ward, sharing.getPartners());
      awaited.remove(ward);
    }
  }

  @Override
  public Phase end(Event cause) {
    return partners.isEmpty()
        ? negotiate(cause)
        : ClaimPhase.next(run, new ClaimTurns(partners, run.present()), requests, cause);
  }

  private Phase negotiate(Event cause) {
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
    PlanTracker tracker = new PlanTracker(hospital, seats);
    Protocol protocol =
        Protocols.open(
            new ProtocolContext(
                hospital,
                run.opening().getTerms(),
                run.opening().getEngine(),
                lines,
                tracker,
                run.outbox()));
    protocol.start(cause);
    return new NegotiationPhase(run, protocol, tracker);
  }
}
