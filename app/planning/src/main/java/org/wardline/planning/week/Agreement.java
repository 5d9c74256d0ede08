package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.Event;
import org.wardline.events.Seats;
import org.wardline.events.SolutionKept;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.KeptEvents;

/**
 * One ward's change that the negotiation agreed to, whatever the protocol. The week ends on the
 * best plan that was seen, so the last agreements may be no part of it.
 *
 * @param event the event that made it binding
 * @param draft the ward's draft that stands from here on
 * @param change the seats taken, and those given up as negative counts
 * @param points what the ward gives up by it; negative for a gain
 * @param transportCost the whole hospital's, at the true fares, after it
 * @param pointsGivenUp by all wards, after it
 */
public record Agreement(
    Event event,
    int round,
    String ward,
    int draft,
    List<Seats> change,
    long points,
    long transportCost,
    long pointsGivenUp) {

  /** Every agreement of a log, in the order in which they were made. */
  public static List<Agreement> in(List<Event> events) {
    Map<String, BidPlaced> lastBids = new HashMap<>();
    List<Agreement> agreements = new ArrayList<>();
    for (Event event :
        KeptEvents.only(events, BidPlaced.class, BidAwarded.class, SolutionKept.class)) {
      if (event.getBody() instanceof BidPlaced bid) {
        lastBids.put(event.getSender(), bid);
      } else if (event.getBody() instanceof BidAwarded award) {
        agreements.add(awarded(event, requireNonNull(lastBids.get(event.getRecipient())), award));
      } else if (event.getBody() instanceof SolutionKept solution) {
        agreements.add(kept(event, solution));
      }
    }
    return agreements;
  }

  private static Agreement kept(Event event, SolutionKept solution) {
    return new Agreement(
        event,
        solution.getIteration(),
        Address.wardName(event.getRecipient()),
        solution.getDraft(),
        solution.getChange(),
        solution.getPoints(),
        solution.getTransportCost(),
        solution.getPointsGivenUp());
  }

  private static Agreement awarded(Event event, BidPlaced bid, BidAwarded award) {
    return new Agreement(
        event,
        award.getRound(),
        Address.wardName(event.getRecipient()),
        award.getDraft(),
        bid.getChange(),
        bid.getPoints(),
        award.getTransportCost(),
        award.getPointsGivenUp());
  }
}
