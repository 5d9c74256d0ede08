package org.wardline.negotiation.fares;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wardline.events.Fare;

/**
 * What can be hired for one trip. Lines with equal fares have equal tables, and share prices.
 *
 * @param mostVehicles of all kinds together. Fallback rides do not count
 */
public record FareTable(
    List<Vehicle> vehicles, Vehicle fallback, int minPassengers, int mostVehicles) {
  public static final String FALLBACK = "fallback";
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public FareTable(List<Vehicle> vehicles, Vehicle fallback, int minPassengers) {
    this(vehicles, fallback, minPassengers, UNLIMITED);
  }

  public FareTable limitedTo(int most) {
    return new FareTable(vehicles, fallback, minPassengers, most);
  }

  /** What is left to hire when so many vehicles are taken. */
  public FareTable afterHiring(int hired) {
    return isLimited() ? limitedTo(mostVehicles - hired) : this;
  }

  public boolean isLimited() {
    return mostVehicles != UNLIMITED;
  }

  /** What one fallback ride costs. */
  public long fallbackFare() {
    return fallback.fare(1);
  }

  /**
   * What one kind of vehicle costs with this load, even below the minimum. Empty if the load does
   * not fit, or if the kind is not offered.
   */
  public OptionalLong fareOf(String vehicle, int aboard, int stops) {
    if (vehicle.equals(FALLBACK)) {
      return aboard == 1 ? OptionalLong.of(fallbackFare()) : OptionalLong.empty();
    }
    return vehicles.stream()
        .filter(it -> it.name().equals(vehicle) && aboard <= it.seats() && stops <= it.maxStops())
        .mapToLong(it -> it.fare(stops))
        .min();
  }

  public record Vehicle(
      String name, int seats, long baseFare, int includedStops, long extraStopFare, int maxStops) {
    static Vehicle of(Fare fare) {
      return new Vehicle(
          fare.getVehicle(),
          fare.getSeats(),
          fare.getBaseFare(),
          fare.getIncludedStops(),
          fare.getExtraStopFare(),
          fare.getMaxStops());
    }

    public long fare(int stops) {
      return baseFare + extraStopFare * Math.max(0, stops - includedStops);
    }
  }

  /** The table for one shift, from the fares of one line. Empty without a fallback fare. */
  public static Optional<FareTable> of(List<Fare> lineFares, String shift, int minPassengers) {
    List<Vehicle> offered =
        lineFares.stream()
            .filter(fare -> fare.getShifts().isEmpty() || fare.getShifts().contains(shift))
            .map(Vehicle::of)
            .toList();
    List<Vehicle> hired = offered.stream().filter(it -> !it.name().equals(FALLBACK)).toList();
    return offered.stream()
        .filter(it -> it.name().equals(FALLBACK))
        .findFirst()
        .map(fallback -> new FareTable(hired, fallback, minPassengers));
  }
}
