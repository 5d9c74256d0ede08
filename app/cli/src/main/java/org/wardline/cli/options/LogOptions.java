package org.wardline.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.catalog.RunListing;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.log.catalog.Catalog;
import org.wardline.planning.BadInputException;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.revisions.LogAuditor;
import picocli.CommandLine.Mixin;

/** Finds the logs that a user names. */
public final class LogOptions {
  public static final String LOG = "An events.avro file, a folder that holds one, or a run's id.";

  @Mixin private ClusterOptions where;

  /** Reads as far as it can. A file comes before a run of the same name. */
  public LogFile read(String name) {
    return read(List.of(name)).get(0);
  }

  /** Connects once, and only if some name is not a file. */
  public List<LogFile> read(List<String> names) {
    List<String> runs = names.stream().filter(name -> file(name).isEmpty()).toList();
    runs.forEach(LogOptions::requireRunId);
    Map<String, LogFile> fetched = runs.isEmpty() ? Map.of() : ask(log -> fetch(log, runs));
    return names.stream()
        .map(name -> file(name).map(LogFile::read).orElseGet(() -> fetched.get(name)))
        .toList();
  }

  /** The id of the named run, without connecting. */
  public static String runId(String name) {
    return file(name)
        .map(path -> LogAuditor.verified(name, LogFile.read(path)).run())
        .orElseGet(() -> requireRunId(name));
  }

  private static String requireRunId(String name) {
    if (!Catalog.isRunId(name)) {
      throw new BadInputException(
          "There is no log at "
              + name
              + ". Give an events.avro file, or a run's id from `wardline replay list`.");
    }
    return name;
  }

  /** For commands whose answer would mislead if the log were false. */
  public SettledWeek verified(String name) {
    return LogAuditor.verified(name, read(name));
  }

  /** Whether the named log is a file within the folder. */
  public static boolean isKeptIn(Path folder, String name) {
    Optional<Path> file = file(name);
    try {
      return file.isPresent() && file.get().toRealPath().startsWith(folder.toRealPath());
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  /** For a message that quotes a log. */
  public static LogException failure(String message) {
    return new LogException(Words.printable(message));
  }

  public <T> T ask(Function<PlanningLog, T> question) {
    return where.ask(question);
  }

  /** For a question that needs more topics than the planning log has. */
  public Connection connect() {
    return where.connectToExistingLog();
  }

  /** Asks the log if there is one. The default data folder may be missing, or in use by a batch. */
  public <T> T askIfPossible(Function<PlanningLog, T> question, Function<String, T> otherwise) {
    Connection connection;
    try {
      connection = where.connectToExistingLog();
    } catch (BadInputException | LogException e) {
      if (where.isNamed()) {
        throw e;
      }
      return otherwise.apply(String.valueOf(e.getMessage()));
    }
    try (connection) {
      return KafkaLog.use(connection.cluster(), AgentHosting.USUAL, question);
    }
  }

  private static Map<String, LogFile> fetch(PlanningLog log, List<String> runs) {
    Map<String, LogFile> logs = new HashMap<>();
    for (String run : runs) {
      RunListing listing = KnownRuns.findUnexpired(log, run);
      logs.put(
          run,
          new LogFile(
              log.read(listing), Optional.ofNullable(listing.getSignature()), Optional.empty()));
    }
    return logs;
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
