package org.wardline.log.catalog;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.SealSignature;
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
   * so that trying again gives the ward another chance. Nor is one that has expired.
   */
  public synchronized RunListing enlist(Request request) {
    while (true) {
      Optional<RunListing> last =
          request.draft() ? lastDraft(request) : latest(request.hospital(), request.week());
      if (last.isPresent()
          && last.get().getFingerprint().equals(request.fingerprint())
          && last.get().getStatus() != RunStatus.INCOMPLETE
          && last.get().getExpiredAt() == null) {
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

  /** A run keeps its first signature. */
  public synchronized void markSigned(RunListing run, SealSignature signature) {
    append(RunListing.newBuilder(run).setSignature(signature).build());
  }

  /** From now on no command reads the run's private events, so they may be deleted. */
  public synchronized void markExpired(RunListing run) {
    append(
        RunListing.newBuilder(run)
            .setExpiredAt(Instant.now().truncatedTo(ChronoUnit.MILLIS))
            .build());
  }

  public synchronized void markPastUpdated(RunListing run, int changes) {
    append(RunListing.newBuilder(run).setPastUpdatedTo(changes).build());
  }

  /** Lists a run whose events were copied, within this log or from another, to these places. */
  public synchronized void markCopied(RunListing run, List<StartOffset> starts) {
    append(RunListing.newBuilder(run).setStarts(starts).build());
  }

  public Set<String> expiredRuns() {
    return runs().stream()
        .filter(run -> run.getExpiredAt() != null)
        .map(RunListing::getRun)
        .collect(toSet());
  }

  public boolean isExpired(String run) {
    return find(run).map(RunListing::getExpiredAt).isPresent();
  }

  /** Whether agents should still work on the run. */
  public static boolean isUnderWay(RunListing run) {
    return run.getStatus() == RunStatus.OPEN && run.getExpiredAt() == null;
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
    if (runs.containsKey(run.getRun()) || !isClaimed(run)) {
      runs.merge(run.getRun(), run, Catalog::updated);
    }
  }

  /** The later listing's writer may not have seen the earlier one, so it takes nothing back. */
  private static RunListing updated(RunListing earlier, RunListing later) {
    return RunListing.newBuilder(later.getStatus() == RunStatus.OPEN ? earlier : later)
        .setSignature(
            earlier.getSignature() != null ? earlier.getSignature() : later.getSignature())
        .setExpiredAt(
            earlier.getExpiredAt() != null ? earlier.getExpiredAt() : later.getExpiredAt())
        .setPastUpdatedTo(
            Stream.of(earlier, later)
                .flatMap(it -> Stream.ofNullable(it.getPastUpdatedTo()))
                .max(Comparator.naturalOrder())
                .orElse(null))
        .build();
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
