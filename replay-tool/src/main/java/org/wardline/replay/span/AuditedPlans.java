package org.wardline.replay.span;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.audit.Audit;

/** Reads and audits runs, each at most once. */
final class AuditedPlans {
  private final PlanningLog log;
  private final Map<String, SettledWeek> passed = new HashMap<>();
  private final Map<String, String> failed = new HashMap<>();

  AuditedPlans(PlanningLog log) {
    this.log = log;
  }

  /** Empty if the run is lost or fails its audit. */
  Optional<SettledWeek> find(String run) {
    if (!passed.containsKey(run) && !failed.containsKey(run)) {
      List<Event> events = log.catalog().find(run).map(log::read).orElse(List.of());
      Audit.of(events)
          .fault()
          .ifPresentOrElse(
              fault ->
                  failed.put(
                      run,
                      events.isEmpty()
                          ? "The log has lost run " + run + "."
                          : "Run " + run + " fails its audit. " + fault),
              () -> passed.put(run, SettledWeek.of(events)));
    }
    return Optional.ofNullable(passed.get(run));
  }

  /** Why {@link #find} found nothing, and the remedy. */
  String fault(String run) {
    return failed.get(run) + " Restore its events from a backup.";
  }
}
