package org.wardline.negotiation;

import java.util.Set;

/** Identifies the search, as opposed to the release. */
public final class Engine {
  /**
   * Raise this whenever the same input, seed and effort may lead to other events, or agents must
   * read a new input.
   */
  public static final String VERSION = "3";

  /** Engine 3 differs from 2 only on inputs that 2 could not have. */
  private static final Set<String> REPEATABLE = Set.of("2", VERSION);

  private Engine() {}

  /** Whether this engine gives the same events as that one, on every input that that one took. */
  public static boolean canRepeat(String version) {
    return REPEATABLE.contains(version);
  }
}
