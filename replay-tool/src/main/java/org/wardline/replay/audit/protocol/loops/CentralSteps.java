package org.wardline.replay.audit.protocol.loops;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.SolutionKept;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.RouteCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.OpenQuestions;
import org.wardline.replay.audit.protocol.SolutionKeptCheck;
import org.wardline.replay.audit.protocol.Steps;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * The synchronized and concurrent protocols. A ward is in one loop at a time, and only what it
 * approved is kept. Which entries are tried is the search's affair.
 */
public final class CentralSteps implements Steps {
  private final HospitalProgress books;
  private final boolean oneAtATime;
  private final SolutionKeptCheck keeping;
  private final OpenQuestions questions = new OpenQuestions();
  private final Map<String, LoopSteps> loopByWard = new HashMap<>();
  private @Nullable LoopSteps newest;

  /** One loop at a time. */
  public static Steps inTurn(HospitalProgress books) {
    return new CentralSteps(books, true);
  }

  /** As many loops at once as have no ward in common. */
  public static Steps sideBySide(HospitalProgress books) {
    return new CentralSteps(books, false);
  }

  private CentralSteps(HospitalProgress books, boolean oneAtATime) {
    this.books = books;
    this.oneAtATime = oneAtATime;
    this.keeping = new SolutionKeptCheck(books);
  }

  @Override
  public boolean check(Event event) {
    if (LoopSteps.isQuestion(event)) {
      ask(RouteCheck.toWard(event, Address.TRANSPORT), event);
    } else if (LoopSteps.isAnswer(event)) {
      String ward = RouteCheck.fromWard(event, Address.TRANSPORT);
      questions.answer(event, Object.class);
      loopOf(ward).answer(ward, event);
    } else if (event.getBody() instanceof SolutionKept kept) {
      String ward = RouteCheck.toWard(event, Address.TRANSPORT);
      LoopSteps loop = loopOf(ward);
      requireEqual("its iteration", kept.getIteration(), loop.iteration());
      SolutionKeptCheck.requireProposed(kept, loop.takeApproval(ward));
      keeping.keep(event, kept).ifPresent(loop::requireEnough);
      keeping.requireHospitalRange(kept);
    } else {
      return false;
    }
    return true;
  }

  private void ask(String ward, Event question) {
    keeping.requireWhole();
    questions.ask(question);
    if (newest == null || !newest.includes(question)) {
      require(
          !oneAtATime || newest == null || newest.isAnswered(),
          "the last loop is not answered yet");
      newest = new LoopSteps(books, question, newest);
    }
    newest.ask(ward, question);
    LoopSteps earlier = loopByWard.put(ward, newest);
    require(earlier == null || earlier.isAnswered(), "the ward is busy in another loop");
  }

  private LoopSteps loopOf(String ward) {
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
    keeping.requireWhole();
  }
}
