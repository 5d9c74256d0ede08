package org.wardline.planning.revise;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.run.Batch;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/** The use case of a sick call: repairs a settled week, as its next revision. */
public record ReviseWeek(PlanningLog log, Auditor auditor, RunObserver observer) {
  /** The sealed and audited run that a request will be about. */
  public SettledWeek find(String run) {
    return new Revisions(log, auditor).find(run);
  }

  public SettledWeek repair(
      SettledWeek week, RepairRequest request, RepairStart start, boolean draft) {
    RepairInput input = RepairInput.checked(week, request);
    boolean known = input.changesNothing();
    if (known) {
      observer.notice("Run " + week.run() + " knows all this already.");
    }
    Submission submission = new Revisions(log, auditor).submission(week, input, start, draft);
    if (!known) {
      // A retry is judged at its own moment, since a shift may have begun meanwhile.
      Instant from = requireNonNull(submission.input().hospital().getRepair()).getFrom();
      new RepairStart(from, start.isTyped()).check(week, request, observer);
    }
    return new Batch(log, observer).run(submission, draft);
  }
}
