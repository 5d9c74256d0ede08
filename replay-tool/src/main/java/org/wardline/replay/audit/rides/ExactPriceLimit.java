package org.wardline.replay.audit.rides;

import java.util.Arrays;

/** The size of trip up to which the log's prices are exact. Beyond it they are upper bounds. */
public enum ExactPriceLimit {
  /** For the running totals of a negotiation. */
  RUNNING(30, 5),
  /** For the rides that are booked, and for the initial cost. */
  SETTLED(60, 8),
  /** For a trip on which a repair may keep booked vehicles. */
  REBOOKED(16, 4);

  private final int riders;
  private final int towns;

  ExactPriceLimit(int riders, int towns) {
    this.riders = riders;
    this.towns = towns;
  }

  /** Takes the riders of each town. */
  boolean covers(int[] trip) {
    return Arrays.stream(trip).sum() <= riders
        && Arrays.stream(trip).filter(count -> count > 0).count() <= towns;
  }
}
