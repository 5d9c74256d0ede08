package org.wardline.planning.run;

import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.WardOutcome;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/** Sees one run through: listed, negotiated, sealed and billed. Each step can be repeated. */
public record Batch(PlanningLog log, RunObserver observer) {
  public SettledWeek run(Submission submission, boolean draft) {
    RunListing run = log.catalog().enlist(submission.request(draft));
    SettledWeek week = SettledWeek.of(log.negotiate(run, submission, observer));
    if (!draft) {
      log.bill(run, week.events());
    }
    boolean whole = week.settlement().getWards().stream().noneMatch(WardOutcome::getTimedOut);
    log.catalog().markSealed(run, whole ? RunStatus.COMPLETE : RunStatus.INCOMPLETE);
    return week;
  }
}
