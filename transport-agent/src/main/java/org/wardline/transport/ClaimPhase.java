package org.wardline.transport;

import java.util.Map;
import org.wardline.events.ClaimsCalled;
import org.wardline.events.ClaimsClosed;
import org.wardline.events.ClaimsMade;
import org.wardline.events.Event;
import org.wardline.events.SeatsRequested;
import org.wardline.log.agent.Address;

/**
 * Waits for the wards whose turn it is to claim shifts of shared people. The transport agent only
 * keeps order, and never sees a claim.
 */
final class ClaimPhase extends AnswerPhase {
  private final ClaimTurns turns;
  private final Map<String, SeatsRequested> requests;

  private ClaimPhase(RunContext run, ClaimTurns turns, Map<String, SeatsRequested> requests) {
    super(run, turns.due());
    this.turns = turns;
    this.requests = requests;
  }

  /**
   * Calls the next turns, or closes the claims if there are none.
   *
   * @param requests those of the wards that share nobody
   */
  static Phase next(
      RunContext run, ClaimTurns turns, Map<String, SeatsRequested> requests, Event cause) {
    if (turns.due().isEmpty()) {
      for (String ward : turns.wards()) {
        run.outbox().send(Address.ward(ward), cause, new ClaimsClosed(turns.standingFor(ward)));
      }
      return new SeatRequestPhase(run, requests);
    }
    for (String ward : turns.due()) {
      run.outbox()
          .send(
              Address.ward(ward),
              cause,
              new ClaimsCalled(turns.nextPass(ward), ClaimTurns.PASSES, turns.standingFor(ward)));
    }
    return new ClaimPhase(run, turns, requests);
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof ClaimsMade
        && awaited.remove(Address.wardName(event.getSender()))) {
      turns.endTurn(Address.wardName(event.getSender()));
    }
  }

  @Override
  public Phase end(Event cause) {
    return next(run, turns, requests, cause);
  }
}
