package org.wardline.ward.gira;

/** How a search ended. */
public enum Outcome {
  SOLVED,
  /** It is proven that there is no solution. */
  IMPOSSIBLE,
  /** The search was cut off. */
  UNDECIDED
}
