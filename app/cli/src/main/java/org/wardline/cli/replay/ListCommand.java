package org.wardline.cli.replay;

import java.util.concurrent.Callable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.reports.text.RunsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the runs on a broker. */
@Command(name = "list", description = "Lists the runs in the log, oldest first.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    Screen.of(command).print(logs.ask(RunsText::table));
    return Exit.DONE;
  }
}
