package org.wardline.negotiation.week;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.Direction;

/**
 * One direction and instant, on any line. Shifts that start or end together share its vehicles.
 *
 * @param slots the slots that ride on it; the first sets the fare
 */
public record Trip(Direction direction, Instant at, List<Slot> slots) {
  /** All the trips of a period, in order of time. */
  public static List<Trip> of(Week week) {
    List<Trip> trips = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      Map<Instant, List<Slot>> sharing = new TreeMap<>();
      week.slots().stream()
          .filter(slot -> slot.served(direction))
          .sorted(Comparator.comparingInt(week::shiftNumber))
          .forEach(
              slot ->
                  sharing
                      .computeIfAbsent(slot.at(direction), unused -> new ArrayList<>())
                      .add(slot));
      sharing.forEach((at, slots) -> trips.add(new Trip(direction, at, List.copyOf(slots))));
    }
    trips.sort(Comparator.comparing(Trip::at));
    return List.copyOf(trips);
  }

  public Slot fareSlot() {
    return slots.get(0);
  }
}
