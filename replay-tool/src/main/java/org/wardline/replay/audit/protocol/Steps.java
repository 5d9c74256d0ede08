package org.wardline.replay.audit.protocol;

import org.wardline.events.Event;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.loops.CentralSteps;
import org.wardline.replay.audit.protocol.loops.ManagerSteps;
import org.wardline.replay.audit.protocol.token.TokenSteps;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * Checks one protocol's own events, from the last request for seats to the first choice of a draft.
 * It checks their route and their cause, and tells the books what is agreed. Drafts are checked
 * before it hears of them.
 *
 * <p>Events come in logical order, which need not be the order in which they reached an agent.
 */
public interface Steps {
  /** Returns false if the protocol has no such kind of event. */
  boolean check(Event event);

  /** Whether the ward owes an answer. Only then may it time out. */
  boolean awaits(String ward);

  void giveUpOn(String ward);

  /** The run is closing. Objects if something is left undecided. */
  void end();

  static Steps of(HospitalProgress books) {
    return switch (books.protocol()) {
      case "market", "repair" -> new MarketSteps(books);
      case "none" -> new NoSteps();
      case "pool" -> new PoolSteps(books);
      case "synchronized" -> new CentralSteps(books, true);
      case "concurrent" -> new CentralSteps(books, false);
      case "resource-managers" -> new ManagerSteps(books);
      case "token" -> new TokenSteps(books);
      default -> throw new Violation("this release cannot check the protocol " + books.protocol());
    };
  }
}
