package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.RollAnswered;
import org.wardline.events.RollCalled;
import org.wardline.events.SolutionKept;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * What holds wherever agents talk to one another. Only the transport agent starts an iteration. A
 * roll call drops the iteration, and only who fails to answer it may time out.
 */
public abstract class PeerProtocolCheck implements ProtocolCheck {
  protected final HospitalProgress progress;
  protected final AskCheck asks;
  protected final SolutionKeptCheck solutionsKept;
  protected final OpenQuestions questions = new OpenQuestions();
  protected final OpenQuestions roll = new OpenQuestions();
  private int iteration;
  private int dropped;

  protected PeerProtocolCheck(HospitalProgress progress) {
    this.progress = progress;
    this.asks = new AskCheck(progress);
    this.solutionsKept = new SolutionKeptCheck(progress);
  }

  /** Returns false if the protocol has no such kind of event. */
  protected abstract boolean step(Event event);

  /** Forgets what was under way. */
  protected abstract void drop();

  /** Takes a peer's event of a dropped iteration, which decides nothing. */
  protected void checkDropped(Event event) {}

  @Override
  public final boolean check(Event event) {
    int stated = Events.iteration(event);
    if (stated < 1) {
      return false;
    }
    if (!(event.getBody() instanceof SolutionKept) && event.getSender().equals(Address.TRANSPORT)) {
      solutionsKept.requireWhole();
    }
    if (event.getBody() instanceof RollCalled) {
      callRoll(event, stated);
    } else if (event.getBody() instanceof RollAnswered) {
      roll.answer(event, RollCalled.class);
    } else if (Address.isPeer(event.getSender()) && stated <= dropped) {
      checkDropped(event);
    } else {
      if (event.getSender().equals(Address.TRANSPORT) && stated == iteration + 1) {
        roll.requireNoneFrom(Address.TRANSPORT);
        iteration++;
      }
      requireEqual("its iteration", stated, iteration);
      require(
          stated > dropped || event.getBody() instanceof ManagerTimedOut,
          "its iteration was dropped");
      return step(event);
    }
    return true;
  }

  private void callRoll(Event event, int stated) {
    requireEqual("its sender", event.getSender(), Address.TRANSPORT);
    requireEqual("its iteration", stated, iteration);
    EventId cause = Violation.present(event.getCause(), "nothing called for it");
    require(Address.isClock(cause.getSender()), "only a deadline calls for it");
    roll.ask(event);
    dropped = stated;
    questions.clear();
    drop();
  }

  @Override
  public final boolean awaits(String ward) {
    return roll.isOwedBy(Address.ward(ward));
  }

  @Override
  public final void giveUpOn(String ward) {
    roll.excuse(Address.ward(ward));
  }

  @Override
  public void end() {
    solutionsKept.requireWhole();
    roll.requireNoneFrom(Address.TRANSPORT);
    questions.requireNoneFrom(Address.TRANSPORT);
  }
}
