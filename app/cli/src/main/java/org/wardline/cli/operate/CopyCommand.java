package org.wardline.cli.operate;

import org.wardline.cli.options.ClusterOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.log.kafka.CopyConflictException;
import org.wardline.log.kafka.LogCopy;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Moves a hospital from the embedded broker to a cluster. */
@Command(
    name = "copy",
    description = "Copies a data folder to a cluster, where its calendar and its billing go on.",
    customSynopsis = "wardline copy [--data DIR] --bootstrap HOST:PORT [OPTIONS]",
    sortOptions = false)
public final class CopyCommand extends Subcommand {

  @Mixin private ClusterOptions where;

  @Override
  public Integer call() {
    if (!where.isExternal()) {
      throw new BadInputException("Name the cluster to copy to, with --bootstrap.");
    }
    LogCopy.Copied copied;
    try (Connection source = where.connectToDataFolder();
        Connection target = where.prepared(where.connect())) {
      copied = LogCopy.copy(source.cluster(), target.cluster());
    } catch (CopyConflictException e) {
      throw new BadInputException(Words.printable(e.getMessage() + " Nothing was copied."));
    }
    screen()
        .print(
            "Wrote %s. The cluster now has the %s of %s, with the calendar and the charges."
                .formatted(
                    Words.count(copied.recordsWritten(), "record"),
                    Words.count(copied.runs(), "run"),
                    String.join(", ", copied.hospitals())));
    screen()
        .print(
            "From now on, give every command --bootstrap. What you plan in the data folder does not reach the cluster.");
    return Exit.DONE;
  }
}
