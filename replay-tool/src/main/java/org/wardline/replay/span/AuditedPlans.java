package org.wardline.replay.span;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Event;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.revisions.SealFindings;

/** Reads and audits runs, each at most once. */
final class AuditedPlans {
  private final PlanningLog log;
  private final TrustedKeys keys;
  private final Set<String> expired;
  private final Map<String, SettledWeek> passed = new HashMap<>();
  private final Map<String, String> failed = new HashMap<>();

  AuditedPlans(PlanningLog log, TrustedKeys keys) {
    this.log = log;
    this.keys = keys;
    this.expired = log.catalog().expiredRuns();
  }

  boolean isExpired(String run) {
    return expired.contains(run);
  }

  /** Empty if the run has expired, is lost or fails its audit. */
  Optional<SettledWeek> find(String run) {
    if (!isExpired(run) && !passed.containsKey(run) && !failed.containsKey(run)) {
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

  /** Why {@link #find} found nothing, and the remedy. An expiry is no fault. */
  Optional<String> fault(String run) {
    return Optional.ofNullable(failed.get(run))
        .map(why -> why + " Restore its events from a backup.");
  }

  /** Empty also for a run that has another fault. */
  Optional<String> signatureFault(String run) {
    Optional<Event> audited = find(run).map(plan -> plan.events().get(plan.events().size() - 1));
    return log.catalog()
        .find(run)
        .filter(listing -> audited.isPresent() || isExpired(run))
        .flatMap(
            listing ->
                SealFindings.fault(listing, audited.or(() -> KnownRuns.seal(log, listing)), keys))
        .map(
            why -> "Run " + run + " fails its audit. " + why + " Ask the hospital's operator why.");
  }
}
