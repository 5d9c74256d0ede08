package org.wardline.log.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.LogException;
import org.wardline.log.agent.Events;
import org.wardline.log.catalog.Catalog;

/** What differs between a long-running host, which serves every run, and a batch's own. */
sealed interface ServedRuns {
  /** The run that a record belongs to, or empty if this host leaves it alone. */
  Optional<RunListing> runOf(RawRecord first);

  /** The runs to take over with a partition, even if no further event of theirs comes. */
  List<RunListing> toResume();

  /** Whether some batch may still be waiting for the run, or may soon be repeated. */
  boolean isAwaited(String run);

  boolean isOver(String run);

  boolean isLogged(Event answer);

  void agentFailed(LogException failure);

  record AllRuns(Catalog catalog, String engine) implements ServedRuns {
    // A cancelled run stays open for good, and must not be worked through at every hand-over.
    private static final Duration AWAITED_FOR = Duration.ofDays(7);

    @Override
    public List<RunListing> toResume() {
      return awaited().filter(run -> run.getEngine().equals(engine)).toList();
    }

    @Override
    public boolean isAwaited(String run) {
      return awaited().anyMatch(listing -> listing.getRun().equals(run));
    }

    private Stream<RunListing> awaited() {
      List<RunListing> runs = catalog.runs();
      Instant oldest = Instant.now().minus(AWAITED_FOR);
      return runs.stream()
          .filter(run -> Catalog.isUnderWay(run) && run.getOpenedAt().isAfter(oldest))
          .filter(run -> runs.stream().noneMatch(other -> replaces(other, run)));
    }

    private static boolean replaces(RunListing later, RunListing run) {
      return later.getHospital().equals(run.getHospital())
          && later.getWeek().equals(run.getWeek())
          && later.getRevision() > run.getRevision()
          && later.getOpenedAt().isAfter(run.getOpenedAt())
          && later.getStatus() != RunStatus.OPEN;
    }

    @Override
    public Optional<RunListing> runOf(RawRecord first) {
      Optional<RunListing> run = catalog.find(first.key());
      if (run.isEmpty()) {
        first.reportSkipped("it belongs to no run");
      }
      return run.filter(Catalog::isUnderWay).filter(this::hasOurEngine);
    }

    private boolean hasOurEngine(RunListing run) {
      boolean ours = run.getEngine().equals(engine);
      if (!ours) {
        LoggerFactory.getLogger(ServedRuns.class)
            .warn(
                "Run {} needs engine {}, not {}. Use one release for batch and agents.",
                run.getRun(),
                run.getEngine(),
                engine);
      }
      return ours;
    }

    @Override
    public boolean isOver(String run) {
      return catalog.find(run).filter(Catalog::isUnderWay).isEmpty();
    }

    @Override
    public boolean isLogged(Event answer) {
      return false;
    }

    /** The agent falls silent, and other runs go on. */
    @Override
    public void agentFailed(LogException failure) {
      LoggerFactory.getLogger(ServedRuns.class).error(failure.getMessage(), failure.getCause());
    }
  }

  record OneRun(RunListing run, Set<EventId> logged) implements ServedRuns {
    @Override
    public Optional<RunListing> runOf(RawRecord first) {
      if (!Catalog.isRunId(first.key())) {
        first.reportSkipped("it belongs to no run");
      }
      return Optional.of(run).filter(ours -> ours.getRun().equals(first.key()));
    }

    /** Its group begins at the run's start, and holds no offsets but this host's own. */
    @Override
    public List<RunListing> toResume() {
      return List.of();
    }

    /** No other host will ever read this one's offsets. */
    @Override
    public boolean isAwaited(String other) {
      return false;
    }

    @Override
    public boolean isOver(String other) {
      return false;
    }

    @Override
    public boolean isLogged(Event answer) {
      return logged.contains(Events.id(answer));
    }

    @Override
    public void agentFailed(LogException failure) {
      throw failure;
    }
  }
}
