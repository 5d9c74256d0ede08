package org.wardline.cli.text;

import java.io.PrintWriter;
import java.util.List;
import org.wardline.replay.show.Prose;
import picocli.CommandLine.Model.CommandSpec;

/** Standard output, for text that may come from a log and so must not steer the terminal. */
public record Screen(PrintWriter out) {
  public static Screen of(CommandSpec command) {
    return new Screen(command.commandLine().getOut());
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
