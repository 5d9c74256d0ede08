package org.wardline.replay.audit.rides;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Calendar;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Replacement;
import org.wardline.events.Seats;
import org.wardline.events.Service;
import org.wardline.events.ShortNotice;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.events.VehicleLimit;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.transport.plan.TransportPlan;

/** One line with three towns, whose riders all work on Monday's day shift. */
record MondayTrip(Hospital hospital) {
  static final LocalDate MONDAY = Samples.SUNDAY.plusDays(1);
  static final List<String> TOWNS = List.of("Far", "Mid", "Near");
  static final long FALLBACK = 30;

  /** Riders of different wards can be told apart. */
  record Commuter(String ward, String town) {
    static Commuter of(BookedSeat seat) {
      return new Commuter(seat.getWard(), seat.getTown());
    }
  }

  static MondayTrip with(int minPassengers, List<VehicleLimit> limits, Fare... vehicles) {
    List<Fare> fares = new ArrayList<>(List.of(vehicles));
    fares.add(Samples.fare("East", "fallback", 1, FALLBACK, 0, 1));
    return new MondayTrip(
        Hospital.newBuilder(Samples.hospital())
            .setCalendar(
                Calendar.newBuilder(Samples.calendar())
                    .setShifts(List.of(Samples.shift("Day", "07:00", "15:00", Service.ALWAYS)))
                    .build())
            .setMinPassengers(minPassengers)
            .setPointPrice(1_000)
            .setTowns(
                TOWNS.stream()
                    .map(town -> new Town(town, "East", 30 - 5 * TOWNS.indexOf(town)))
                    .toList())
            .setFares(fares)
            .setVehicleLimits(limits)
            .build());
  }

  static MondayTrip withTaxiAt(long fare) {
    return with(3, List.of(), Samples.fare("East", "taxi", 4, fare, 0, 1));
  }

  /** Round fares, so that many mixes cost the same. */
  static MondayTrip random(Random random) {
    return with(
        2 + random.nextInt(2),
        random.nextInt(4) == 0
            ? List.of(new VehicleLimit("East", 1 + random.nextInt(2)))
            : List.of(),
        Samples.fare(
            "East",
            "taxi",
            3,
            15 * (2 + random.nextInt(4)),
            15 * random.nextInt(2),
            1 + random.nextInt(2)),
        Samples.fare(
            "East",
            "van",
            5,
            15 * (5 + random.nextInt(4)),
            15 * random.nextInt(2),
            2 + random.nextInt(2)));
  }

  /** A repair from so many hours before the pickup. */
  MondayTrip repairing(
      List<TripBooked> trips, int edition, int hoursBefore, @Nullable ShortNotice notice) {
    Repair repair =
        Repair.newBuilder()
            .setRun("earlier")
            .setSeal("seal")
            .setFollows(1)
            .setFrom(slot().start().minus(Duration.ofHours(hoursBefore)))
            .setCutoffs(List.of())
            .setTrips(trips)
            .setVacated(List.of())
            .setScope(RepairScope.SMALLEST)
            .build();
    return new MondayTrip(
        Hospital.newBuilder(replacing(List.of(), edition).hospital)
            .setRepair(repair)
            .setShortNotice(notice)
            .build());
  }

  MondayTrip replacing(List<TripBooked> trips, int edition) {
    return new MondayTrip(
        Hospital.newBuilder(hospital)
            .setReplacement(new Replacement(List.of(), edition, trips))
            .build());
  }

  PlanTracker tracker(List<Commuter> riders) {
    Map<String, List<Seats>> seats = new TreeMap<>();
    riders.forEach(
        it ->
            seats
                .computeIfAbsent(it.ward(), ward -> new ArrayList<>())
                .add(new Seats(MONDAY, "Day", it.town(), 1)));
    return new PlanTracker(hospital, seats);
  }

  /** The pickup and the return, as the agent books them and the audit accepts them. */
  List<TripBooked> book(List<Commuter> riders) {
    TransportPlan plan = tracker(riders).settle();
    audit(riders, plan.trips());
    AuditSeatsTable table =
        new AuditSeatsTable(new AuditNetwork(hospital), ExactPriceLimit.RUNNING);
    table.open(seatsByWard(riders));
    table.requireCost("the running total", tracker(riders).transportCost());
    return plan.trips();
  }

  void audit(List<Commuter> riders, List<TripBooked> trips) {
    BookingCheck check = new BookingCheck(new AuditNetwork(hospital));
    seatsByWard(riders).forEach(check::need);
    trips.forEach(check::check);
    check.end();
  }

  private Map<String, Map<Seat, Integer>> seatsByWard(List<Commuter> riders) {
    Map<String, Map<Seat, Integer>> seats = new TreeMap<>();
    riders.forEach(
        it ->
            seats
                .computeIfAbsent(it.ward(), ward -> new HashMap<>())
                .merge(new Seat(slot(), it.town()), 1, Integer::sum));
    return seats;
  }

  private AuditSlot slot() {
    return new AuditCalendar(hospital.getCalendar()).slot(MONDAY, "Day");
  }
}
