package org.wardline.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.Main;

/**
 * Runs every benchmark in about a minute. Arguments go to JMH: a pattern, or -h for its options.
 */
public final class All {
  private All() {}

  public static void main(String[] args) throws IOException {
    Main.main(args);
  }
}
