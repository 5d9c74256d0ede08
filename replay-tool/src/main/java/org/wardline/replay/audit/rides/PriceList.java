package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Fare;

/** The fares of one line for one shift. */
final class PriceList {
  /** The price of what no vehicle can do. Sums of a few of them do not overflow. */
  static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  /** Dearer than all real fares together, so a mix has such a ride only if it must. */
  private static final long LAST_RESORT = IMPOSSIBLE / 2_000;

  private static final String FALLBACK = "fallback";

  private final List<Fare> fares;
  private final int minPassengers;
  private final int mostVehicles;
  private final CheapestMix cheapest;
  private final Map<Integer, CheapestMix> withoutFallback = new HashMap<>();
  private @Nullable PriceList withoutMinimum;

  PriceList(List<Fare> fares, int minPassengers, int mostVehicles) {
    this.fares = fares;
    this.minPassengers = minPassengers;
    this.mostVehicles = mostVehicles;
    this.cheapest =
        new CheapestMix(
            (aboard, stops) -> price(PriceList::isHired, aboard, stops), fallback(), mostVehicles);
  }

  static boolean isHired(String vehicle) {
    return !vehicle.equals(FALLBACK);
  }

  int mostVehicles() {
    return mostVehicles;
  }

  long price(String vehicle, int aboard, int stops) {
    return price(vehicle::equals, aboard, stops);
  }

  long fallback() {
    return price(FALLBACK, 1, 1);
  }

  CheapestMix cheapest() {
    return cheapest;
  }

  /** The prices of vehicles that were booked already. */
  PriceList withoutMinimum() {
    if (withoutMinimum == null) {
      withoutMinimum = new PriceList(fares, 1, mostVehicles);
    }
    return withoutMinimum;
  }

  /** The least for carrying all these riders in further vehicles. Empty if that cannot be done. */
  OptionalLong inNewVehicles(int[] riders, int hiredAlready) {
    long price =
        withoutFallback
            .computeIfAbsent(
                mostVehicles - hiredAlready,
                left ->
                    new CheapestMix(
                        (aboard, stops) -> price(PriceList::isHired, aboard, stops),
                        LAST_RESORT,
                        left))
            .price(riders);
    return price < LAST_RESORT ? OptionalLong.of(price) : OptionalLong.empty();
  }

  private long price(Predicate<String> vehicle, int aboard, int stops) {
    long least = IMPOSSIBLE;
    for (Fare fare : fares) {
      boolean fits =
          fare.getVehicle().equals(FALLBACK)
              ? aboard == 1
              : aboard >= minPassengers && aboard <= fare.getSeats() && stops <= fare.getMaxStops();
      if (fits && vehicle.test(fare.getVehicle())) {
        long extra =
            Math.multiplyExact(
                fare.getExtraStopFare(), Math.max(0, stops - fare.getIncludedStops()));
        require(fare.getBaseFare() >= 0 && fare.getExtraStopFare() >= 0, "a fare is negative");
        least = Math.min(least, Math.addExact(fare.getBaseFare(), extra));
      }
    }
    return least;
  }
}
