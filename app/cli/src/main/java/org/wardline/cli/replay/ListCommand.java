package org.wardline.cli.replay;

import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.reports.text.RunsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the runs on a broker. */
@Command(name = "list", description = "Lists the runs in the log, oldest first.")
final class ListCommand extends Subcommand {
  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    screen().print(logs.ask(RunsText::table));
    return Exit.DONE;
  }
}
