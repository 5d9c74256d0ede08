package org.wardline.cli.replay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.AtomicFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Copies a run out of Kafka, finished or not. */
@Command(name = "export", description = "Saves a run's log as an Avro file.", sortOptions = false)
final class ExportCommand extends Subcommand {

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "A new file.")
  private Path file;

  @Mixin private NamedLog source;

  @Override
  public Integer call() {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException("--out: " + file + " exists. Name a new file.");
    }
    LogFile log = source.readWhole();
    try {
      write(log);
    } catch (IOException e) {
      throw new LogException(
          "Cannot write " + file + ". Check its folder's permissions and free space.", e);
    }
    screen().print("Wrote " + Words.count(log.events().size(), "event") + " to " + file);
    return Exit.DONE;
  }

  /** Only the file's owner may read the wards' secrets in it. */
  private void write(LogFile log) throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    AtomicFile.write(
        file,
        draft -> LogFile.write(log.events(), log.signature(), draft),
        AtomicFile.ownerOnly(file));
  }
}
