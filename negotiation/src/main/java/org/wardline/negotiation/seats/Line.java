package org.wardline.negotiation.seats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Fare;
import org.wardline.events.Town;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Trip;

/** A transport line: its towns, farthest first, and its fares. */
public final class Line {
  private final int index;
  private final String name;
  private final List<Town> towns;
  private final List<Fare> fares;
  private final int minPassengers;
  private final int mostVehicles;
  private final Map<String, FareTable> tableByShift = new HashMap<>();

  Line(
      int index,
      String name,
      List<Town> towns,
      List<Fare> fares,
      int minPassengers,
      int mostVehicles) {
    this.index = index;
    this.name = name;
    this.towns = towns;
    this.fares = fares;
    this.minPassengers = minPassengers;
    this.mostVehicles = mostVehicles;
  }

  /** The position in {@link Network#lines()}. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public List<Town> towns() {
    return towns;
  }

  /** Worked out on demand, since a line that nobody rides need not have fares. */
  public FareTable fares(Trip trip) {
    return tableByShift.computeIfAbsent(
        trip.fareSlot().shift(),
        shift -> FareTable.of(fares, shift, minPassengers).limitedTo(mostVehicles));
  }
}
