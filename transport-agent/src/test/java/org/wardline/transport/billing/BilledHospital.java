package org.wardline.transport.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.PlanPublished;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Event;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.calendar.HospitalCalendar;

/** A hospital's calendar, settlements and billing topics, in memory. */
final class BilledHospital {
  static final String NAME = "North";

  /** One ride for one passenger. Its id is its date and its line. */
  record Taxi(LocalDate day, String line, String town, long cost) {
    String id() {
      return day + "-" + line;
    }
  }

  final List<RideCharge> charges = new ArrayList<>();
  final List<WeekTotals> totals = new ArrayList<>();
  final Map<String, List<Event>> settlements = new HashMap<>();
  final List<String> settlementsRead = new ArrayList<>();
  HospitalCalendar calendar = new HospitalCalendar(NAME, List.of(), List.of());

  private final Map<LocalDate, Integer> revisions = new HashMap<>();
  private final List<RunListing> adopted = new ArrayList<>();

  static List<LocalDate> daysFrom(LocalDate week) {
    return week.datesUntil(week.plusWeeks(1)).toList();
  }

  /** Returns the run's id, such as "2027-01-04-r2". */
  String settle(LocalDate week, List<Taxi> taxis) {
    int revision = revisions.merge(week, 1, Integer::sum);
    String run = week + "-r" + revision;
    Outbox transport = new Outbox(run, Address.TRANSPORT);
    taxis.forEach(taxi -> transport.send(Address.BILLING, null, trip(taxi)));
    transport.send(
        Address.BILLING, null, new WeekSettled(NAME, week, revision, "GBP", 0L, 0L, List.of()));
    settlements.put(run, transport.drain());
    return run;
  }

  String publish(LocalDate week, Taxi... taxis) {
    return publish(week, daysFrom(week), List.of(taxis));
  }

  String publish(LocalDate week, List<LocalDate> days, List<Taxi> taxis) {
    String run = settle(week, taxis);
    calendar =
        calendar.after(
            PlanPublished.newBuilder()
                .setRun(run)
                .setWeek(week)
                .setRevision(revisions.get(week))
                .setDays(days)
                .setEdition(1)
                .setRequest("")
                .setFresh(true)
                .build());
    return run;
  }

  /** A run from before the calendar. These come before any other. */
  String adopt(LocalDate week, Taxi... taxis) {
    String run = settle(week, List.of(taxis));
    adopted.add(
        RunListing.newBuilder()
            .setRun(run)
            .setHospital(NAME)
            .setWeek(week)
            .setRevision(revisions.get(week))
            .setProtocol("market")
            .setEngine("2")
            .setFingerprint("")
            .setOpenedAt(Instant.EPOCH)
            .setStatus(RunStatus.COMPLETE)
            .setWards(List.of())
            .setStarts(List.of())
            .build());
    calendar = new HospitalCalendar(NAME, adopted, List.of());
    return run;
  }

  void withdraw(String run) {
    calendar = calendar.after(new PlanWithdrawn(run));
  }

  List<BillChange> changes() {
    return new Biller(
            run -> {
              settlementsRead.add(run);
              return settlements.get(run);
            })
        .changes(calendar, charges, totals);
  }

  /** Appends the changes, and returns their charges and reversals. */
  List<RideCharge> bill() {
    List<BillChange> changes = changes();
    List<RideCharge> added = changes.stream().flatMap(change -> change.charges().stream()).toList();
    charges.addAll(added);
    changes.forEach(change -> totals.add(change.totals()));
    return added;
  }

  private static TripBooked trip(Taxi taxi) {
    Instant at = taxi.day().atStartOfDay(ZoneOffset.UTC).toInstant();
    BookedSeat seat = new BookedSeat("W1", taxi.day(), "Night", taxi.town(), taxi.cost());
    Ride ride =
        Ride.newBuilder()
            .setId(taxi.id())
            .setVehicle("taxi")
            .setStops(List.of(new Stop(taxi.town(), at)))
            .setSeats(List.of(seat))
            .setCost(taxi.cost())
            .build();
    return TripBooked.newBuilder()
        .setLine(taxi.line())
        .setDirection(Direction.PICKUP)
        .setAt(at)
        .setDay(taxi.day())
        .setShift("Night")
        .setProvenCheapest(true)
        .setRides(List.of(ride))
        .build();
  }
}
