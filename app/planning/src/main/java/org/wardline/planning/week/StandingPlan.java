package org.wardline.planning.week;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Boarding;
import org.wardline.events.Duty;
import org.wardline.events.ReplacedPlan;
import org.wardline.events.TripBooked;

/** A published plan, seen only on some of the days on which it stands. */
public record StandingPlan(SettledWeek plan, List<LocalDate> days) {
  public static StandingPlan whole(SettledWeek plan) {
    return new StandingPlan(plan, plan.week().days());
  }

  /**
   * What the ward's people have been told. If it never answered, its earlier roster still holds.
   */
  public List<Duty> duties(WardWeek ward) {
    List<Duty> told =
        ward.drafts().isPresent() ? ward.duties() : EarlierRevision.duties(ward.ward());
    return told.stream().filter(duty -> days.contains(duty.getDay())).toList();
  }

  public List<TripBooked> trips() {
    return SettledWeek.bodies(plan.events(), TripBooked.class).stream()
        .filter(this::holds)
        .toList();
  }

  /** Those of several plans, in order of time. */
  public static List<TripBooked> trips(List<StandingPlan> plans) {
    return plans.stream()
        .flatMap(it -> it.trips().stream())
        .sorted(Comparator.comparing(TripBooked::getAt))
        .toList();
  }

  public List<NamedRide> rides() {
    return plan.rides().stream().filter(ride -> holds(ride.trip())).toList();
  }

  /** Whose seat each one is, by ward. */
  public Map<String, List<Boarding>> boardings() {
    Map<String, List<Boarding>> boardings = new HashMap<>();
    for (NamedRide ride : rides()) {
      for (int seat = 0; seat < ride.passengers().size(); seat++) {
        NamedRide.Passenger passenger = ride.passengers().get(seat);
        boardings
            .computeIfAbsent(passenger.seat().getWard(), unseen -> new ArrayList<>())
            .add(
                Boarding.newBuilder()
                    .setPerson(passenger.person().getId())
                    .setRide(ride.ride().getId())
                    .setSeat(seat)
                    .setContact(passenger.person().getContact())
                    .build());
      }
    }
    return boardings;
  }

  public ReplacedPlan asReplaced() {
    return new ReplacedPlan(plan.run(), plan.seal(), days);
  }

  /** A return may carry the shifts of two dates, such as a night and a shift from midnight. */
  private boolean holds(TripBooked trip) {
    return days.contains(trip.getDay())
        && trip.getRides().stream()
            .flatMap(ride -> ride.getSeats().stream())
            .allMatch(seat -> days.contains(seat.getDay()));
  }
}
