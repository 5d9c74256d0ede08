package org.wardline.rostering.gira;

/** How a search ended. */
public enum SearchOutcome {
  SOLVED,
  /** It is proven that there is no solution. */
  IMPOSSIBLE,
  /** The search was cut off. */
  UNDECIDED
}
