package org.wardline.reports.view;

import java.util.List;
import org.wardline.planning.week.NamedRide;

/**
 * One transport line's period.
 *
 * @param file where its run sheet is, in the output folder
 * @param rides in order of time, the fallback rides among them
 * @param marked its vehicles, and those that are cancelled
 */
public record LineWeek(String name, String file, List<NamedRide> rides, List<MarkedRide> marked) {
  public List<NamedRide> vehicles() {
    return rides.stream().filter(ride -> !ride.isFallback()).toList();
  }

  public long fallbackRides() {
    return rides.stream().filter(NamedRide::isFallback).count();
  }

  /** In the vehicles, each way counted. */
  public long passengers() {
    return vehicles().stream().mapToLong(ride -> ride.passengers().size()).sum();
  }

  public long cost() {
    return costOf(rides);
  }

  public static long costOf(List<NamedRide> rides) {
    return rides.stream().mapToLong(ride -> ride.ride().getCost()).sum();
  }
}
