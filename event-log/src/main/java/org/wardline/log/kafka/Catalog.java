package org.wardline.log.kafka;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.UnreadableRecordException;

/**
 * The list of runs. Its one partition also settles which run gets a week's next revision: the first
 * listing to claim a revision has it, and every reader ignores later claims. Thread-safe.
 */
public final class Catalog implements AutoCloseable {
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

  private final Cluster cluster;
  private final Codec<RunListing> codec;
  private final TopicReader reader;
  private final Map<String, RunListing> runs = new LinkedHashMap<>();

  public Catalog(Cluster cluster) {
    this.cluster = cluster;
    this.codec = cluster.codec(RunListing.class);
    this.reader = TopicReader.of(cluster, Topics.RUNS);
  }

  /** Oldest first. */
  public synchronized List<RunListing> runs() {
    reader.catchUp(this::take);
    return List.copyOf(runs.values());
  }

  public synchronized Optional<RunListing> find(String run) {
    reader.catchUp(this::take);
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
      publish(
          new RunListing(
              unused(request.runId().apply(revision)),
              request.hospital(),
              request.week(),
              revision,
              request.protocol(),
              request.engine(),
              request.fingerprint(),
              Instant.now().truncatedTo(ChronoUnit.MILLIS),
              RunStatus.OPEN,
              request.wards(),
              Offsets.next(cluster)));
    }
  }

  public synchronized void markSealed(RunListing run, RunStatus status) {
    if (run.getStatus() == RunStatus.OPEN) {
      publish(RunListing.newBuilder(run).setStatus(status).build());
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

  private void publish(RunListing run) {
    byte[] value = codec.encode(Topics.RUNS, run);
    cluster.await(
        cluster.producer().send(new ProducerRecord<>(Topics.RUNS, 0, run.getRun(), value)));
  }

  private void take(RawRecord record) {
    try {
      note(record.decodeOrThrow(codec));
    } catch (UnreadableRecordException e) {
      // To skip a real listing would be to hand out its revision twice.
      if (e.hasUnknownSchema() && isRunId(record.key())) {
        throw new LogException("Cannot read run " + record.key() + ": " + e.getMessage() + ".", e);
      }
      record.reportSkipped(e.getMessage());
    }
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

  @Override
  public synchronized void close() {
    reader.close();
  }
}
