package org.wardline.cli.replay;

import java.nio.file.Path;
import org.wardline.cli.options.LogOptions;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.week.SettledWeek;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one LOG that a command is about, and the options that say where to find it. */
final class NamedLog {
  @Parameters(paramLabel = "LOG", description = LogOptions.LOG)
  private String name;

  @Mixin private LogOptions logs;

  LogFile readAsFarAsPossible() {
    return logs.read(name);
  }

  LogFile readWhole() {
    LogFile log = logs.read(name);
    requireUndamaged(log);
    return log;
  }

  SettledWeek verified() {
    return logs.verified(name);
  }

  boolean isKeptIn(Path folder) {
    return LogOptions.isKeptIn(folder, name);
  }

  void requireUndamaged(LogFile log) {
    if (log.damage().isPresent()) {
      throw LogOptions.failure(
          "Cannot read %s past event %s: %s."
              .formatted(name, log.events().size(), log.damage().get()));
    }
  }
}
