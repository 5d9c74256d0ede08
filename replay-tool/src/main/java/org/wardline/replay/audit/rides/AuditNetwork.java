package org.wardline.replay.audit.rides;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Direction;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.RideTiming;
import org.wardline.events.Town;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.basis.Violation;

/** A hospital's calendar, towns and fares, as the audit reads them. */
public final class AuditNetwork {
  private final AuditCalendar calendar;
  private final Hospital hospital;
  private final EarlierTrips earlierTrips;
  private final int minPassengers;
  private final Map<String, Town> towns = new HashMap<>();
  private final Map<String, List<Town>> townsByLine;
  private final Map<String, List<Fare>> faresByLine;
  private final Map<String, Integer> mostVehicles = new HashMap<>();
  private final Map<List<String>, PriceList> priceLists = new HashMap<>();

  public AuditNetwork(Hospital hospital) {
    calendar = new AuditCalendar(hospital.getCalendar());
    this.hospital = hospital;
    earlierTrips = new EarlierTrips(hospital);
    minPassengers = hospital.getMinPassengers();
    hospital.getTowns().forEach(town -> towns.put(town.getName(), town));
    townsByLine = hospital.getTowns().stream().collect(groupingBy(Town::getLine));
    faresByLine = hospital.getFares().stream().collect(groupingBy(Fare::getLine));
    hospital
        .getVehicleLimits()
        .forEach(it -> mostVehicles.merge(it.getLine(), it.getVehicles(), Math::min));
  }

  public AuditCalendar calendar() {
    return calendar;
  }

  ClosedTrips closedTrips() {
    return new ClosedTrips(this, hospital.getRepair());
  }

  EarlierTrips earlierTrips() {
    return earlierTrips;
  }

  RideIdCheck rideIdCheck() {
    return new RideIdCheck(hospital, earlierTrips);
  }

  @Nullable RideTiming rideTiming() {
    return hospital.getRideTiming();
  }

  public Town town(String name) {
    return Violation.present(towns.get(name), "no line serves " + name);
  }

  public List<Town> townsOn(String line) {
    return townsByLine.getOrDefault(line, List.of());
  }

  AuditTrip trip(Seat seat, Direction way) {
    return new AuditTrip(town(seat.town()).getLine(), way, seat.slot().at(way));
  }

  PriceList prices(String line, String shift) {
    return priceLists.computeIfAbsent(
        List.of(line, shift),
        key ->
            new PriceList(
                faresByLine.getOrDefault(line, List.of()).stream()
                    .filter(fare -> fare.getShifts().isEmpty() || fare.getShifts().contains(shift))
                    .toList(),
                minPassengers,
                mostVehicles.getOrDefault(line, Integer.MAX_VALUE)));
  }
}
