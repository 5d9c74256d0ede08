package org.wardline.cli.replay;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wardline.cli.output.OutputFolder;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.rerun.Rerun;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repeats a run from its log. */
@Command(
    name = "rerun",
    description = "Negotiates a week again from its log, and compares every event.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RerunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", description = Logs.LOG)
  private String name;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path folder;

  @Mixin private Logs logs;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    OutputFolder results = OutputFolder.at(folder);
    LogFile log = logs.read(name);
    if (log.damage().isPresent()) {
      throw new LogException("Cannot rerun " + name + ": " + log.damage().get() + ".");
    }
    Rerun rerun = Rerun.of(log.events());
    if (rerun.difference().isPresent()) {
      throw new LogException(
          "The rerun differs from the log, so nothing was written. " + rerun.difference().get());
    }
    out.println("The rerun repeats all " + rerun.events().size() + " events of the log.");
    return results.writeAndReport(SettledWeek.of(rerun.events()), out);
  }
}
