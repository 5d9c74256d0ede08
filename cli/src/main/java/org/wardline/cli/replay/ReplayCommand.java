package org.wardline.cli.replay;

import picocli.CommandLine.Command;

/** The commands for auditors. */
@Command(
    name = "replay",
    description = "Audits, repeats and explains past runs.",
    subcommands = {VerifyCommand.class, RerunCommand.class})
public final class ReplayCommand {}
