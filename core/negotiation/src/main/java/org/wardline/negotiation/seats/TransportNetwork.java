package org.wardline.negotiation.seats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.VehicleLimit;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.negotiation.week.Week;

/** The lines, towns and trips of a hospital's week, numbered for the seats table. */
public final class TransportNetwork {

  /** Trips that always have the same riders and fares, such as one shift's pickup and return. */
  public record AlikeTrips(List<Trip> all) {}

  private final Week week;
  private final Cutoffs cutoffs;
  private final List<Trip> trips;
  private final List<Line> lines = new ArrayList<>();
  private final List<LineTown> towns = new ArrayList<>();
  private final Map<String, LineTown> townsByName = new HashMap<>();
  private final List<AlikeTrips> alikeTrips;
  private final int[][] alikeTripsOfSlot;

  public TransportNetwork(Hospital hospital) {
    week = new Week(hospital.getCalendar());
    cutoffs = new Cutoffs(hospital);
    trips = Trip.of(week);
    Map<String, List<Fare>> fares = hospital.getFares().stream().collect(groupingBy(Fare::getLine));
    hospital.getTowns().stream()
        .collect(groupingBy(Town::getLine, LinkedHashMap::new, toList()))
        .forEach(
            (name, onLine) -> addLine(name, onLine, fares.getOrDefault(name, List.of()), hospital));
    alikeTrips =
        trips.stream()
            .collect(groupingBy(Trip::slots, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(AlikeTrips::new)
            .toList();
    alikeTripsOfSlot = new int[week.slots().size()][0];
    for (int kind = 0; kind < alikeTrips.size(); kind++) {
      for (Slot slot : alikeTrips.get(kind).all().get(0).slots()) {
        alikeTripsOfSlot[slot.index()] =
            IntStream.concat(IntStream.of(alikeTripsOfSlot[slot.index()]), IntStream.of(kind))
                .toArray();
      }
    }
  }

  private void addLine(String name, List<Town> onLine, List<Fare> fares, Hospital hospital) {
    List<Town> farthestFirst =
        onLine.stream().sorted(Comparator.comparingInt(Town::getMinutes).reversed()).toList();
    int mostVehicles =
        hospital.getVehicleLimits().stream()
            .filter(limit -> limit.getLine().equals(name))
            .mapToInt(VehicleLimit::getVehicles)
            .reduce(FareTable.UNLIMITED, Math::min);
    Map<String, FareTable> faresByShift = new HashMap<>();
    for (Shift shift : hospital.getCalendar().getShifts()) {
      FareTable.of(fares, shift.getName(), hospital.getMinPassengers())
          .ifPresent(table -> faresByShift.put(shift.getName(), table.limitedTo(mostVehicles)));
    }
    Line line = new Line(lines.size(), name, farthestFirst, faresByShift);
    lines.add(line);
    for (int stop = 0; stop < farthestFirst.size(); stop++) {
      LineTown town = new LineTown(farthestFirst.get(stop).getName(), towns.size(), line, stop);
      towns.add(town);
      townsByName.put(town.name(), town);
    }
  }

  public Week week() {
    return week;
  }

  public Cutoffs cutoffs() {
    return cutoffs;
  }

  public List<Trip> trips() {
    return trips;
  }

  /** The slot's pickup and its return, as far as it has them. */
  public List<Trip> trips(Slot slot) {
    return IntStream.of(alikeTripsOf(slot.index()))
        .mapToObj(alikeTrips::get)
        .flatMap(alike -> alike.all().stream())
        .toList();
  }

  public List<Line> lines() {
    return lines;
  }

  /** The towns of the first line, then of the second, and so on. */
  public List<LineTown> towns() {
    return towns;
  }

  public Line line(String name) {
    return lines.stream()
        .filter(line -> line.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No line is called " + name));
  }

  public List<LineTown> towns(Line line) {
    int first = town(line.towns().get(0).getName()).index();
    return towns.subList(first, first + line.towns().size());
  }

  public LineTown town(String name) {
    LineTown town = townsByName.get(name);
    if (town == null) {
      throw new IllegalArgumentException("No line serves " + name);
    }
    return town;
  }

  public List<AlikeTrips> alikeTrips() {
    return alikeTrips;
  }

  /** Positions in {@link #alikeTrips()}. None for a slot that is not served. */
  int[] alikeTripsOf(int slot) {
    return alikeTripsOfSlot[slot];
  }
}
