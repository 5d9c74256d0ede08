package org.wardline.cli.replay;

import picocli.CommandLine.Command;

/** The commands for auditors. */
@Command(
    name = "replay",
    description = "Audits, repeats and explains past runs.",
    subcommands = {
      ListCommand.class,
      VerifyCommand.class,
      RerunCommand.class,
      ExplainCommand.class,
      ShowCommand.class,
      DiffCommand.class,
      ExportCommand.class
    })
public final class ReplayCommand {}
