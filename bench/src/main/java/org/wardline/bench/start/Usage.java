package org.wardline.bench.start;

import org.wardline.cli.terminal.Exit;

/** Ends a benchmark that was given the wrong arguments. */
public final class Usage {
  private Usage() {}

  public static void require(boolean given, String arguments) {
    if (!given) {
      System.err.println("Arguments: " + arguments);
      System.exit(Exit.BAD_INPUT);
    }
  }
}
