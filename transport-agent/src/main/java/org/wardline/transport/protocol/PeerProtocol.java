package org.wardline.transport.protocol;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.RollAnswered;
import org.wardline.events.RollCalled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;

/**
 * A protocol in which agents wait for one another, so that a deadline does not show who is silent.
 *
 * <pre>
 * RUNNING -> CALLING  a deadline: RollCalled goes to everyone, and the iteration is dropped
 * CALLING -> RUNNING  all have answered, or a second deadline times out those who have not
 * </pre>
 */
public abstract class PeerProtocol implements Protocol {
  private final Outbox outbox;
  private @Nullable AwaitedAnswers roll;

  protected PeerProtocol(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The addresses of all who take part. None once the protocol is over. */
  protected abstract Set<String> parties();

  protected abstract int iteration();

  protected abstract void hear(Event event);

  /** Goes on from the ledger with a new iteration, and without these wards and managers. */
  protected abstract void resume(Set<String> wards, List<String> managers, Event cause);

  @Override
  public final void receive(Event event) {
    if (Events.iteration(event) != iteration()) {
      return;
    }
    if (roll == null) {
      hear(event);
    } else if (event.getBody() instanceof RollAnswered) {
      roll.take(event);
      if (roll.isComplete()) {
        endRollCall(roll, roll.latest());
      }
    }
  }

  @Override
  public final Set<String> awaited() {
    return parties();
  }

  @Override
  public final Set<String> blame(Event deadline) {
    return roll == null ? Set.of() : roll.missingWards();
  }

  @Override
  public final void giveUpOn(Set<String> wards, Event deadline) {
    if (roll == null) {
      roll = new AwaitedAnswers(parties(), deadline);
      parties().forEach(party -> outbox.send(party, deadline, new RollCalled(iteration())));
    } else {
      endRollCall(roll, Events.later(roll.latest(), deadline));
    }
  }

  private void endRollCall(AwaitedAnswers answers, Event cause) {
    roll = null;
    resume(
        answers.missingWards(),
        answers.missing().stream().filter(Address::isManager).toList(),
        cause);
  }
}
