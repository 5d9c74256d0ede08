package org.wardline.negotiation;

import java.util.Set;

/** Identifies the search, as opposed to the release. */
public final class Engine {
  /**
   * Raise this whenever the same input, seed and effort may lead to other events, or agents must
   * read a new input.
   */
  public static final String VERSION = "3";

  /** On the inputs that engine 2 could have, 3 differs from it only in {@link #weighsRosters}. */
  private static final Set<String> REPEATABLE = Set.of("2", VERSION);

  private Engine() {}

  /** Whether the market of this version lets the wards weigh all their rosters. */
  public static boolean weighsRosters(String version) {
    return !version.equals("2");
  }

  /**
   * Whether this engine can give the same events as that one, on every input that that one took.
   */
  public static boolean canRepeat(String version) {
    return REPEATABLE.contains(version);
  }
}
