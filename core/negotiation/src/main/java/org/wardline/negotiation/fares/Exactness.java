package org.wardline.negotiation.fares;

import java.util.Arrays;

/** How large a trip is still priced exactly. A larger one is first cut down greedily. */
public enum Exactness {
  /** For the many prices of a search: exact to about 30 riders from 5 towns. */
  QUICK(5_000, 4e6),
  /** For the final plan: exact for every trip of up to 60 riders from 8 towns, and many larger. */
  FINAL(250_000, 2e9);

  // The search recurses once per ride, and every rider may need a ride of their own.
  private static final int MAX_RIDERS = 250;

  private final int maxRemainders;
  private final double maxWork;

  Exactness(int maxRemainders, double maxWork) {
    this.maxRemainders = maxRemainders;
    this.maxWork = maxWork;
  }

  /** Whatever this covers, it covers with fewer riders too. The riders come largest first. */
  boolean covers(int[] riders, VehicleFare vehicleFare) {
    if (Arrays.stream(riders).sum() > MAX_RIDERS) {
      return false;
    }
    double remainders = remainders(riders);
    return remainders <= maxRemainders && remainders * loads(riders, vehicleFare) <= maxWork;
  }

  /** Counts the sorted vectors of riders that some rides can leave behind. */
  private static double remainders(int[] riders) {
    double[] endingIn = new double[riders.length == 0 ? 1 : riders[0] + 1];
    endingIn[endingIn.length - 1] = 1;
    for (int count : riders) {
      double atLeast = 0;
      for (int left = endingIn.length - 1; left >= 0; left--) {
        atLeast += endingIn[left];
        endingIn[left] = left <= count ? atLeast : 0;
      }
    }
    return Arrays.stream(endingIn).sum();
  }

  /** At most this many loads are tried for each remainder. */
  private static double loads(int[] riders, VehicleFare vehicleFare) {
    double wholeTownSets = 0;
    double sets = 1;
    for (int size = 0; size < Math.min(vehicleFare.maxStops(), riders.length); size++) {
      wholeTownSets += sets;
      sets = sets * (riders.length - 1 - size) / (size + 1);
    }
    return wholeTownSets * Arrays.stream(riders).map(n -> Math.min(n, vehicleFare.seats())).sum();
  }
}
