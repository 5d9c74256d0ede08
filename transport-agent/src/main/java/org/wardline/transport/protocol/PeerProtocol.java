package org.wardline.transport.protocol;

import java.util.List;
import java.util.Set;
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
 * Running     -> CallingRoll  a deadline: RollCalled goes to everyone, and the iteration is dropped
 * CallingRoll -> Running      all have answered, or a second deadline times out those who have not
 * </pre>
 */
public abstract class PeerProtocol implements Protocol {
  private final Outbox outbox;
  private State state = new Running();

  private sealed interface State {}

  private record Running() implements State {}

  private record CallingRoll(AwaitedAnswers answers) implements State {}

  protected PeerProtocol(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The addresses of all who take part. None once the protocol is over. */
  protected abstract Set<String> parties();

  protected abstract int iteration();

  protected abstract void receiveInIteration(Event event);

  /**
   * Goes on from the plan as it stands with a new iteration, and without these wards and managers.
   */
  protected abstract void resume(Set<String> wards, List<String> managers, Event cause);

  @Override
  public final void receive(Event event) {
    if (Events.iteration(event) != iteration()) {
      return;
    }
    if (!(state instanceof CallingRoll roll)) {
      receiveInIteration(event);
    } else if (event.getBody() instanceof RollAnswered) {
      roll.answers.take(event);
      if (roll.answers.isComplete()) {
        endRollCall(roll.answers, roll.answers.latest());
      }
    }
  }

  @Override
  public final Set<String> awaited() {
    return parties();
  }

  @Override
  public final Set<String> wardsToTimeOut(Event deadline) {
    return state instanceof CallingRoll roll ? roll.answers.missingWards() : Set.of();
  }

  @Override
  public final void giveUpOn(Set<String> wards, Event deadline) {
    if (state instanceof CallingRoll roll) {
      endRollCall(roll.answers, Events.later(roll.answers.latest(), deadline));
    } else {
      state = new CallingRoll(new AwaitedAnswers(parties(), deadline));
      parties().forEach(party -> outbox.send(party, deadline, new RollCalled(iteration())));
    }
  }

  private void endRollCall(AwaitedAnswers answers, Event cause) {
    state = new Running();
    resume(
        answers.missingWards(),
        answers.missing().stream().filter(Address::isManager).toList(),
        cause);
  }
}
