package org.wardline.cli.replay;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.kafka.common.KafkaException;
import org.wardline.catalog.RunListing;
import org.wardline.cli.BadInputException;
import org.wardline.cli.cluster.ClusterOptions;
import org.wardline.cli.cluster.Connection;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.log.kafka.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RunLog;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.audit.Fault;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine.Mixin;

/** Finds the logs that a user names. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class Logs {
  static final String LOG = "An events.avro file, a folder that holds one, or a run's id.";

  @Mixin private ClusterOptions where;

  /** Reads as far as it can. A file comes before a run of the same name. */
  LogFile read(String name) {
    Optional<Path> file = file(name);
    if (file.isPresent()) {
      return LogFile.read(file.get());
    }
    if (!Catalog.isRunId(name)) {
      throw new BadInputException(
          "There is no log at "
              + name
              + ". Give an events.avro file, or a run's id from `wardline replay list`.");
    }
    return new LogFile(
        ask((cluster, catalog) -> RunLog.read(cluster, find(catalog, name))), Optional.empty());
  }

  /** For commands whose answer would mislead if the log were false. */
  SettledWeek verified(String name) {
    LogFile log = read(name);
    Optional<Fault> fault = Audit.of(log).fault();
    if (fault.isPresent()) {
      throw new LogException(name + " fails its audit. " + fault.get());
    }
    return SettledWeek.of(log.events());
  }

  <T> T ask(BiFunction<Cluster, Catalog, T> question) {
    try (Connection connection = where.connectToExistingLog()) {
      try (Catalog catalog = new Catalog(connection.cluster())) {
        return question.apply(connection.cluster(), catalog);
      } catch (KafkaException e) {
        throw connection.cluster().explain(e);
      }
    }
  }

  private static RunListing find(Catalog catalog, String run) {
    return catalog
        .find(run)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no run " + run + ". `wardline replay list` shows the runs."));
  }

  private static Optional<Path> file(String name) {
    try {
      Path path = Path.of(name);
      return Optional.of(Files.isDirectory(path) ? path.resolve("events.avro") : path)
          .filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
