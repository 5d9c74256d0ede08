package org.wardline.replay.audit.protocol.loops;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.SolutionKept;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.OpenQuestions;
import org.wardline.replay.audit.protocol.ProtocolCheck;
import org.wardline.replay.audit.protocol.SolutionKeptCheck;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * The synchronized and concurrent protocols. A ward is in one loop at a time, and only what it
 * approved is kept. Which entries are tried is the search's affair.
 */
public final class CentralProtocolCheck implements ProtocolCheck {
  private final HospitalProgress progress;
  private final boolean oneAtATime;
  private final SolutionKeptCheck solutionsKept;
  private final OpenQuestions questions = new OpenQuestions();
  private final Map<String, LoopCheck> loopByWard = new HashMap<>();
  private @Nullable LoopCheck newest;

  /** One loop at a time. */
  public static ProtocolCheck inTurn(HospitalProgress progress) {
    return new CentralProtocolCheck(progress, true);
  }

  /** As many loops at once as have no ward in common. */
  public static ProtocolCheck sideBySide(HospitalProgress progress) {
    return new CentralProtocolCheck(progress, false);
  }

  private CentralProtocolCheck(HospitalProgress progress, boolean oneAtATime) {
    this.progress = progress;
    this.oneAtATime = oneAtATime;
    this.solutionsKept = new SolutionKeptCheck(progress);
  }

  @Override
  public boolean check(Event event) {
    if (LoopCheck.isQuestion(event)) {
      ask(AddressCheck.toWard(event, Address.TRANSPORT), event);
    } else if (LoopCheck.isAnswer(event)) {
      String ward = AddressCheck.fromWard(event, Address.TRANSPORT);
      questions.answer(event, Object.class);
      loopOf(ward).answer(ward, event);
    } else if (event.getBody() instanceof SolutionKept kept) {
      String ward = AddressCheck.toWard(event, Address.TRANSPORT);
      LoopCheck loop = loopOf(ward);
      requireEqual("its iteration", kept.getIteration(), loop.iteration());
      SolutionKeptCheck.requireProposed(kept, loop.takeApproval(ward));
      solutionsKept.keep(event, kept).ifPresent(loop::requireEnough);
      solutionsKept.requireHospitalRange(kept);
    } else {
      return false;
    }
    return true;
  }

  private void ask(String ward, Event question) {
    solutionsKept.requireWhole();
    questions.ask(question);
    if (newest == null || !newest.includes(question)) {
      require(
          !oneAtATime || newest == null || newest.isAnswered(),
          "the last loop is not answered yet");
      newest = new LoopCheck(progress, question, newest);
    }
    newest.ask(ward, question);
    LoopCheck earlier = loopByWard.put(ward, newest);
    require(earlier == null || earlier.isAnswered(), "the ward is busy in another loop");
  }

  private LoopCheck loopOf(String ward) {
    return Violation.present(loopByWard.get(ward), "the ward was never asked");
  }

  @Override
  public boolean awaits(String ward) {
    return questions.isOwedBy(Address.ward(ward));
  }

  @Override
  public void giveUpOn(String ward) {
    questions.excuse(Address.ward(ward));
    loopOf(ward).excuse(ward);
  }

  @Override
  public void end() {
    solutionsKept.requireWhole();
  }
}
