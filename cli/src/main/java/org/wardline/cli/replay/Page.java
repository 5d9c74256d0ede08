package org.wardline.cli.replay;

import java.io.PrintWriter;
import java.util.List;
import org.wardline.replay.show.Prose;
import picocli.CommandLine.Model.CommandSpec;

/** Prints what was read from a log. */
public record Page(PrintWriter out) {
  public static Page of(CommandSpec command) {
    return new Page(command.commandLine().getOut());
  }

  public void line(String text) {
    out.println(Prose.printable(text));
  }

  /** A section with no lines is left out. */
  public void section(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println();
      line(heading);
      lines.forEach(text -> line("  " + text));
    }
  }
}
