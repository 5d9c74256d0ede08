package org.wardline.log.kafka;

import java.util.Optional;
import java.util.Set;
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

  boolean isOver(String run);

  boolean isLogged(Event answer);

  void agentFailed(LogException failure);

  record AllRuns(Catalog catalog, String engine) implements ServedRuns {
    @Override
    public Optional<RunListing> runOf(RawRecord first) {
      Optional<RunListing> run = catalog.find(first.key());
      if (run.isEmpty()) {
        first.reportSkipped("it belongs to no run");
      }
      return run.filter(found -> found.getStatus() == RunStatus.OPEN).filter(this::hasOurEngine);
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
      return catalog.find(run).map(found -> found.getStatus() != RunStatus.OPEN).orElse(true);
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
