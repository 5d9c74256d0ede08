package org.wardline.planning.run;

import org.wardline.events.Hospital;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/** The use case of the weekly batch. */
public record PlanWeek(PlanningLog log, RunObserver observer) {
  public SettledWeek plan(RunRequest request) {
    WeekInput input =
        request.fresh()
            ? request.input()
            : EarlierWeeks.carriedInto(request.input(), log, observer);
    if (!request.draft()) {
      warnOfLostRepairs(input.hospital());
    }
    return new Batch(log, observer).run(new Submission(input, request.terms()), request.draft());
  }

  private void warnOfLostRepairs(Hospital hospital) {
    log.catalog()
        .latest(hospital.getName(), hospital.getCalendar().getFirstDay())
        .filter(run -> run.getProtocol().equals(ProtocolName.REPAIR.text()))
        .ifPresent(
            run ->
                observer.notice(
                    "This plans the whole week anew, without the sick calls of run "
                        + run.getRun()
                        + "."));
  }
}
