package org.wardline.planning.revise;

import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Repair;
import org.wardline.events.RunOpened;
import org.wardline.log.catalog.Catalog;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * Finds the run to repair, and tells a new repair from a retry and from one that comes too late.
 */
record Revisions(PlanningLog log, Auditor auditor) {

  /** A sealed and audited run. */
  SettledWeek find(String id) {
    RunListing run =
        log.catalog()
            .find(id)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The log has no run %s. Check --data or --bootstrap; `wardline replay list` shows the runs."
                            .formatted(id)));
    if (run.getStatus() == RunStatus.OPEN) {
      throw unfinished(run);
    }
    SettledWeek week = auditor.verified(id, log.read(run));
    Repair repair = week.hospital().getRepair();
    if (repair != null && run.getStatus() == RunStatus.INCOMPLETE) {
      throw new BadInputException(
          "Run %s lost a ward. Repeat its command, which repairs run %s."
              .formatted(id, repair.getRun()));
    }
    return week;
  }

  /** What to submit so that the week is repaired exactly once. */
  Submission submission(SettledWeek week, RepairInput input, RepairStart moment, boolean draft) {
    int revision = week.opening().getRevision();
    if (revision == Catalog.DRAFT) {
      if (!draft) {
        throw new BadInputException(
            "Run %s is a draft, which nobody has been told of. Add --draft, or name a billed run."
                .formatted(week.run()));
      }
      return input.from(moment.at(), revision);
    }
    RunListing latest =
        log.catalog().latest(week.hospital().getName(), week.settlement().getWeek()).orElseThrow();
    if (latest.getRevision() == revision) {
      Submission same = Submission.in(week.events());
      boolean isRepeat =
          !draft
              && input.changesNothing()
              && latest.getStatus() == RunStatus.COMPLETE
              && repeats(same, latest);
      return isRepeat ? same : input.from(moment.at(), revision);
    }
    return after(latest, week, input, moment, draft);
  }

  /** A later revision exists. It may be this very repair, or a try that came to nothing. */
  private Submission after(
      RunListing latest, SettledWeek week, RepairInput input, RepairStart moment, boolean draft) {
    Optional<Repair> tried = repairOf(latest).filter(it -> it.getRun().equals(week.run()));
    if (tried.isPresent()) {
      Repair repair = tried.get();
      if (latest.getStatus() == RunStatus.INCOMPLETE) {
        return input.from(moment.at(), latest.getRevision());
      }
      Submission retry =
          input.from(moment.isTyped() ? moment.at() : repair.getFrom(), repair.getFollows());
      if (!draft && repeats(retry, latest)) {
        return retry;
      }
    }
    if (latest.getStatus() != RunStatus.OPEN) {
      throw new BadInputException(
          "Run %s has been replaced by revision %s. Replan run %s instead."
              .formatted(week.run(), latest.getRevision(), latest.getRun()));
    }
    if (opening(latest).isPresent() || latest.getRevision() > week.opening().getRevision() + 1) {
      throw unfinished(latest);
    }
    // It died before its opening, so nothing was negotiated and its moment is lost.
    return input.from(moment.at(), latest.getRevision());
  }

  private Optional<Repair> repairOf(RunListing run) {
    return opening(run).map(it -> it.getHospital().getRepair());
  }

  private Optional<RunOpened> opening(RunListing run) {
    return SettledWeek.bodies(log.read(run), RunOpened.class).stream().findFirst();
  }

  private static boolean repeats(Submission submission, RunListing run) {
    return submission.fingerprint().equals(run.getFingerprint());
  }

  private static BadInputException unfinished(RunListing run) {
    return new BadInputException(
        "Run %s is unfinished. Let it end, or repeat the command that began it, and then replan that run."
            .formatted(run.getRun()));
  }
}
