package org.wardline.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import org.wardline.planning.text.Words;
import org.wardline.reports.text.TextReport;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Standard output or error, for text that may come from a log and so must not steer the terminal.
 */
public record Screen(PrintWriter out) {
  public static Screen of(CommandSpec command) {
    return new Screen(command.commandLine().getOut());
  }

  public static Screen errors(CommandSpec command) {
    return new Screen(command.commandLine().getErr());
  }

  /** Whether a person is watching, as the launcher has found. */
  public static boolean isTerminal() {
    return Boolean.getBoolean("wardline.terminal");
  }

  public void print(String row) {
    out.println(Words.printable(row));
  }

  public void print(List<String> rows) {
    rows.forEach(this::print);
  }

  /** A section with no rows is left out. */
  public void section(String heading, List<String> rows) {
    TextReport section = new TextReport();
    section.section(heading, rows);
    print(section.rows());
  }
}
