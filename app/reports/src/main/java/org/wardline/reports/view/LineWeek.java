package org.wardline.reports.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.Stop;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;

/**
 * One transport line's period.
 *
 * @param file where its run sheet is, in the output folder
 * @param rides in order of time, the fallback rides among them
 */
public record LineWeek(String name, String file, List<NamedRide> rides) {
  public List<NamedRide> vehicles() {
    return rides.stream().filter(ride -> !ride.isFallback()).toList();
  }

  /** By the date on which they reach or leave the hospital. */
  public Map<LocalDate, List<NamedRide>> vehiclesByDate(ZoneId zone) {
    return vehicles().stream()
        .collect(
            groupingBy(
                ride -> LocalDate.ofInstant(ride.trip().getAt(), zone), TreeMap::new, toList()));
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

  public static List<Passenger> passengersAt(Stop stop, NamedRide ride) {
    return ride.passengers().stream()
        .filter(passenger -> passenger.seat().getTown().equals(stop.getTown()))
        .toList();
  }
}
