package org.wardline.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wardline.cli.terminal.Exit;
import org.wardline.files.forms.NewForms;
import org.wardline.planning.text.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes workbooks to fill in, for a new hospital or for more wards of one that exists. */
@Command(
    name = "init",
    description = "Writes workbooks to fill in: a hospital's, and one for each ward.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "HOSPITAL",
      description = "A new folder, or a hospital's to add wards to.")
  private Path folder;

  @Option(
      names = "--ward",
      paramLabel = "NAME",
      description = "A ward to make. Repeat it for more.")
  private List<String> wards = new ArrayList<>();

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The first day of the week to take requests for, or next (the default).")
  private String week = "next";

  @Override
  public Integer call() {
    NewForms forms = NewForms.write(folder, wards, week);
    PrintWriter out = command.commandLine().getOut();
    forms.files().forEach(file -> out.println("Wrote " + file));
    out.println("Replace the sample rows with your own, on the requests and history sheets too.");
    out.println("Then check them with:");
    out.println("  wardline check " + Shell.word(folder) + " --week " + forms.firstDay());
    return Exit.DONE;
  }
}
