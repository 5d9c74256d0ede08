package org.wardline.ward.protocol.token;

import org.wardline.events.Event;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;

/**
 * A ward in the token protocol. It passes each event to one of its roles.
 *
 * <pre>
 * Assessment  stage I: finds its cost, its managers and its first solution
 * Elector     a node of the spanning tree, along which news and votes travel
 * Holder      when it has the change token: asks for a change, and bids if that is refused
 * LineManager for the lines that it manages: rules on requests
 * LineUser    says what others' changes would cost it, and answers seat refusals and auctions
 * </pre>
 */
public final class TokenWard implements WardProtocol {
  private final Assessment assessment;
  private final Election elector;
  private final TokenHolder holder;
  private final LineManager manager;
  private final LineUser user;

  public TokenWard(WardState desk, Outbox outbox) {
    TokenWardState station = new TokenWardState(desk, outbox);
    assessment = new Assessment(station);
    holder = new TokenHolder(station);
    manager = new LineManager(station);
    user = new LineUser(station);
    elector = new Election(station, holder);
  }

  @Override
  public void receive(Event event) {
    assessment.receive(event);
    user.receive(event);
    elector.receive(event);
    holder.receive(event);
    manager.receive(event);
  }
}
