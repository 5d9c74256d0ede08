package org.wardline.ward.protocol.token;

import org.wardline.events.Event;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;

/**
 * A ward in the token protocol. It passes each event to one of its roles.
 *
 * <pre>
 * Assessment   in stage I, it finds its cost, its managers and its first roster
 * Election     it passes the last result and the votes along the spanning tree
 * TokenHolder  when it has the change token, it asks for a change, and bids if that is refused
 * LineManager  it rules on the requests for the lines that it manages
 * LineUser     it says what others' changes would cost it, and answers seat refusals and auctions
 * </pre>
 */
public final class TokenWard implements WardProtocol {
  private final Assessment assessment;
  private final Election election;
  private final TokenHolder holder;
  private final LineManager manager;
  private final LineUser user;

  public TokenWard(WardState wardState, Outbox outbox) {
    TokenWardState tokenState = new TokenWardState(wardState, outbox);
    assessment = new Assessment(tokenState);
    holder = new TokenHolder(tokenState);
    manager = new LineManager(tokenState);
    user = new LineUser(tokenState);
    election = new Election(tokenState, holder);
  }

  @Override
  public void receive(Event event) {
    assessment.receive(event);
    user.receive(event);
    election.receive(event);
    holder.receive(event);
    manager.receive(event);
  }
}
