package org.wardline.cli.terminal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints to the terminal and returns an {@link Exit} code. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  protected final Screen screen() {
    return Screen.of(command);
  }

  protected final Screen errors() {
    return Screen.errors(command);
  }

  protected final int typedOptions() {
    return command.commandLine().getParseResult().matchedOptions().size();
  }
}
