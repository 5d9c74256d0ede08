package org.wardline.log.catalog;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.StartOffset;

/**
 * The list of runs. Its order also settles which run gets a week's next revision: the first listing
 * to claim a revision has it, and every reader ignores later claims. Thread-safe.
 */
public class Catalog {
  /** The revision of a run that bills nothing. */
  public static final int DRAFT = 0;

  private static final Pattern RUN_ID = Pattern.compile("\\d{4}-\\d\\d-\\d\\d-(r\\d+|draft)-.+");

  /**
   * A run that someone wants.
   *
   * @param runId the id that the run would have as each revision
   */
  public record Request(
      String hospital,
      LocalDate week,
      boolean draft,
      String protocol,
      String engine,
      String fingerprint,
      List<String> wards,
      IntFunction<String> runId) {}

  private final Journal<RunListing> journal;
  private final Supplier<List<StartOffset>> nextOffsets;
  private final Map<String, RunListing> runs = new LinkedHashMap<>();

  /** Asks {@code nextOffsets} where the events of a new run will begin. */
  public Catalog(Journal<RunListing> journal, Supplier<List<StartOffset>> nextOffsets) {
    this.journal = journal;
    this.nextOffsets = nextOffsets;
  }

  /** Oldest first. */
  public synchronized List<RunListing> runs() {
    journal.catchUp(this::note);
    return List.copyOf(runs.values());
  }

  public synchronized Optional<RunListing> find(String run) {
    journal.catchUp(this::note);
    return Optional.ofNullable(runs.get(run));
  }

  /** The week's highest revision, finished or not. */
  public synchronized Optional<RunListing> latest(String hospital, LocalDate week) {
    return runs().stream()
        .filter(run -> run.getHospital().equals(hospital) && run.getWeek().equals(week))
        .filter(run -> run.getRevision() != DRAFT)
        .max(Comparator.comparingInt(RunListing::getRevision));
  }

  /**
   * The run that the request repeats, or else a new one. A run that lost a ward is never repeated,
   * so that trying again gives the ward another chance.
   */
  public synchronized RunListing enlist(Request request) {
    while (true) {
      Optional<RunListing> last =
          request.draft() ? lastDraft(request) : latest(request.hospital(), request.week());
      if (last.isPresent()
          && last.get().getFingerprint().equals(request.fingerprint())
          && last.get().getStatus() != RunStatus.INCOMPLETE) {
        return last.get();
      }
      int revision = request.draft() ? DRAFT : last.map(RunListing::getRevision).orElse(0) + 1;
      append(listing(request, revision));
    }
  }

  public synchronized void markSealed(RunListing run, RunStatus status) {
    if (run.getStatus() == RunStatus.OPEN) {
      append(RunListing.newBuilder(run).setStatus(status).build());
    }
  }

  public static boolean isRunId(String key) {
    return RUN_ID.matcher(key).matches();
  }

  private Optional<RunListing> lastDraft(Request request) {
    return runs().stream()
        .filter(run -> run.getRevision() == DRAFT)
        .filter(run -> run.getFingerprint().equals(request.fingerprint()))
        .reduce((earlier, later) -> later);
  }

  private String unused(String id) {
    String candidate = id;
    for (int attempt = 2; runs.containsKey(candidate); attempt++) {
      candidate = id + "-" + attempt;
    }
    return candidate;
  }

  private RunListing listing(Request request, int revision) {
    return RunListing.newBuilder()
        .setRun(unused(request.runId().apply(revision)))
        .setHospital(request.hospital())
        .setWeek(request.week())
        .setRevision(revision)
        .setProtocol(request.protocol())
        .setEngine(request.engine())
        .setFingerprint(request.fingerprint())
        .setOpenedAt(Instant.now().truncatedTo(ChronoUnit.MILLIS))
        .setStatus(RunStatus.OPEN)
        .setWards(request.wards())
        .setStarts(nextOffsets.get())
        .build();
  }

  private void append(RunListing run) {
    journal.append(run.getRun(), run);
  }

  private void note(RunListing run) {
    if (runs.containsKey(run.getRun()) ? run.getStatus() != RunStatus.OPEN : !isClaimed(run)) {
      runs.put(run.getRun(), run);
    }
  }

  private boolean isClaimed(RunListing claim) {
    return claim.getRevision() != DRAFT
        && runs.values().stream()
            .anyMatch(
                run ->
                    run.getRevision() == claim.getRevision()
                        && run.getWeek().equals(claim.getWeek())
                        && run.getHospital().equals(claim.getHospital()));
  }
}
