package org.wardline.planning.invoice;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.billing.RideCost;
import org.wardline.planning.bill.RideCosts;

/** Finds the rides that an invoice's row may be for. */
final class RideFinder {
  /**
   * A supplier may give the time at the far end of the line, and a vehicle may be late or early.
   */
  private static final Duration LONGEST_DRIVE = Duration.ofHours(2);

  private static final Duration LONGEST_DELAY = Duration.ofMinutes(30);

  private final List<RideCost> rides;
  private final Map<String, List<Integer>> byId;
  private final Map<LocalDate, List<Integer>> byDay;
  private final Predicate<RideCost> isSuppliers;

  /** {@code rides} has those of all suppliers, so that the id of another's is known as one. */
  RideFinder(List<RideCost> rides, Predicate<RideCost> isSuppliers) {
    this.rides = rides;
    this.isSuppliers = isSuppliers;
    byId = indexes(rides, RideCost::getRide);
    byDay = indexes(rides, RideCost::getDay);
  }

  /** The ride whose id the row gives, whoever drives it. */
  Optional<RideCost> named(InvoiceRow row) {
    return Optional.ofNullable(row.ride()).map(byId::get).map(found -> rides.get(found.get(0)));
  }

  /** The indexes of the supplier's rides that fit, the nearest in time first. */
  List<Integer> candidates(InvoiceRow row) {
    if (named(row).isPresent()) {
      return suppliers(requireNonNull(byId.get(row.ride())).stream());
    }
    LocalTime time = row.time();
    if (time == null) {
      return onItsWay(row, Stream.of(row.day()));
    }
    LocalDateTime at = row.day().atTime(time);
    List<Integer> near =
        onItsWay(row, row.day().minusDays(1).datesUntil(row.day().plusDays(2))).stream()
            .filter(ride -> isUnderWay(rides.get(ride), at))
            .sorted(Comparator.comparing(ride -> distance(ride, at)))
            .toList();
    List<Integer> exact = near.stream().filter(ride -> distance(ride, at).isZero()).toList();
    return exact.isEmpty() ? near : exact;
  }

  /** The rides of these days that have the row's line and direction, as far as it gives them. */
  private List<Integer> onItsWay(InvoiceRow row, Stream<LocalDate> days) {
    return suppliers(
        days.flatMap(day -> byDay.getOrDefault(day, List.of()).stream())
            .filter(ride -> row.line() == null || row.line().equals(rides.get(ride).getLine()))
            .filter(
                ride ->
                    row.direction() == null
                        || row.direction().equals(rides.get(ride).getDirection())));
  }

  private List<Integer> suppliers(Stream<Integer> indexes) {
    return indexes.filter(ride -> isSuppliers.test(rides.get(ride))).toList();
  }

  private Duration distance(int ride, LocalDateTime at) {
    return Duration.between(at, RideCosts.time(rides.get(ride))).abs();
  }

  private static boolean isUnderWay(RideCost ride, LocalDateTime at) {
    boolean isPickup = ride.getDirection().equals("pickup");
    LocalDateTime atHospital = RideCosts.time(ride);
    return !at.isBefore(atHospital.minus(isPickup ? LONGEST_DRIVE : LONGEST_DELAY))
        && !at.isAfter(atHospital.plus(isPickup ? LONGEST_DELAY : LONGEST_DRIVE));
  }

  private static <K> Map<K, List<Integer>> indexes(
      List<RideCost> rides, Function<RideCost, K> key) {
    return IntStream.range(0, rides.size())
        .boxed()
        .collect(groupingBy(index -> key.apply(rides.get(index))));
  }
}
