package org.wardline.replay.audit.rides;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Hospital;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.ShortNotice;
import org.wardline.events.TripBooked;

/** The trips of the plans that a run replaces, and what a repair owes to their riders. */
final class EarlierTrips {
  private static final int USUAL_HOURS = 48;
  private static final int USUAL_PERCENT = 50;

  private final Map<AuditTrip, TripBooked> trips = new HashMap<>();
  private final boolean keepsVehicles;
  private final Instant shortNoticeUntil;
  private final int leastSavingPercent;
  private final Map<List<Object>, Rebooking> bests = new HashMap<>();

  EarlierTrips(Hospital hospital) {
    Repair repair = hospital.getRepair();
    Replacement replacement = hospital.getReplacement();
    ShortNotice notice = hospital.getShortNotice();
    RepairScope scope = repair == null ? null : repair.getScope();
    require(
        scope == null || replacement != null, "its repair has a scope, but it replaces no plan");
    if (replacement != null) {
      (repair == null ? replacement.getTrips() : repair.getTrips())
          .forEach(trip -> trips.put(AuditTrip.of(trip), trip));
    }
    keepsVehicles = scope == RepairScope.SMALLEST || scope == RepairScope.EDITS_ONLY;
    shortNoticeUntil =
        repair == null
            ? Instant.MIN
            : repair
                .getFrom()
                .plus(Duration.ofHours(notice == null ? USUAL_HOURS : notice.getHours()));
    leastSavingPercent = notice == null ? USUAL_PERCENT : notice.getLeastSavingPercent();
  }

  boolean keepsVehicles() {
    return keepsVehicles;
  }

  Stream<String> rideIds() {
    return trips.values().stream().flatMap(trip -> trip.getRides().stream()).map(Ride::getId);
  }

  /** Takes the trip's riders of today. */
  EarlierBooking booking(AuditTrip trip, List<AuditRider> riders) {
    TripBooked earlier = trips.get(trip);
    return new EarlierBooking(earlier == null ? List.of() : earlier.getRides(), riders);
  }

  boolean wasProven(AuditTrip trip) {
    return Optional.ofNullable(trips.get(trip)).map(TripBooked::getProvenCheapest).orElse(true);
  }

  /** What it must save to take one seat away, in hundredths of a minor unit. */
  long leastSaving(Instant at, PriceList prices) {
    return at.isAfter(shortNoticeUntil)
        ? 0
        : Math.multiplyExact(prices.fallback(), leastSavingPercent);
  }

  Rebooking best(AuditTrip trip, EarlierBooking booking, PriceList prices, long leastSaving) {
    Map<AuditRider, Long> riders =
        booking.riders().stream().collect(groupingBy(identity(), counting()));
    return bests.computeIfAbsent(
        List.of(trip, riders), unseen -> BestRebooking.of(booking, prices, leastSaving));
  }
}
