package org.wardline.negotiation.seats;

import java.util.List;
import java.util.Map;
import org.wardline.events.Town;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Trip;

/** A transport line: its towns, farthest first, and its fares. It is immutable. */
public final class Line {
  private final int index;
  private final String name;
  private final List<Town> towns;
  private final Map<String, FareTable> faresByShift;

  Line(int index, String name, List<Town> towns, Map<String, FareTable> faresByShift) {
    this.index = index;
    this.name = name;
    this.towns = towns;
    this.faresByShift = Map.copyOf(faresByShift);
  }

  /** The position in {@link TransportNetwork#lines()}. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public List<Town> towns() {
    return towns;
  }

  /** Throws IllegalArgumentException if there are none: a line that nobody rides needs none. */
  public FareTable fares(Trip trip) {
    String shift = trip.fareSlot().shift();
    FareTable fares = faresByShift.get(shift);
    if (fares == null) {
      throw new IllegalArgumentException("The line " + name + " has no fallback fare for " + shift);
    }
    return fares;
  }
}
