package org.wardline.negotiation;

/** Identifies the search, as opposed to the release. */
public final class Engine {
  /** Raise this whenever the same input, seed and effort may lead to other events. */
  public static final String VERSION = "2";

  private Engine() {}
}
