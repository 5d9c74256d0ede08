package org.wardline.reports.view;

import java.util.List;
import org.wardline.events.Gap;
import org.wardline.events.TripBooked;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * The period in a few numbers. Costs are in minor units.
 *
 * @param vehicles hired, each for one way
 * @param missing the uncovered places and the shifts under a minimum
 * @param unproven the trips that were too large to prove cheapest
 */
public record Figures(
    long costBefore,
    long cost,
    long vehicles,
    long fallbackRides,
    long missing,
    List<String> wardsWithGaps,
    List<String> wardsTimedOut,
    List<TripBooked> unproven) {

  public static Figures of(SettledWeek week) {
    long fallbackRides = week.rides().stream().filter(NamedRide::isFallback).count();
    List<WardWeek> wards = week.wards();
    return new Figures(
        week.settlement().getInitialTransportCost(),
        week.settlement().getTransportCost(),
        week.rides().size() - fallbackRides,
        fallbackRides,
        wards.stream().flatMap(ward -> ward.gaps().stream()).mapToLong(Gap::getMissing).sum(),
        wards.stream().filter(ward -> !ward.gaps().isEmpty()).map(WardWeek::name).toList(),
        wards.stream().filter(ward -> ward.outcome().getTimedOut()).map(WardWeek::name).toList(),
        SettledWeek.bodies(week.events(), TripBooked.class).stream()
            .filter(trip -> !trip.getProvenCheapest())
            .toList());
  }

  public long saving() {
    return costBefore - cost;
  }
}
