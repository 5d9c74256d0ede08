package org.wardline.replay.audit;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.List;
import org.wardline.events.Hospital;
import org.wardline.events.TripBooked;
import org.wardline.events.WardOutcome;
import org.wardline.events.WeekSettled;
import org.wardline.replay.audit.rides.BookingCheck;
import org.wardline.replay.audit.rides.ExactPriceLimit;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** Checks the rides and the sums against the rosters that stand. */
final class SettlementCheck {
  private final HospitalProgress progress;
  private final BookingCheck bookings;

  SettlementCheck(HospitalProgress progress) {
    this.progress = progress;
    this.bookings = new BookingCheck(progress.network());
  }

  /** The rosters are final. */
  void open() {
    for (WardProgress ward : progress.wards()) {
      ward.standing().ifPresent(draft -> bookings.need(ward.name(), ward.seats(draft)));
    }
  }

  void book(TripBooked trip) {
    bookings.check(trip);
  }

  void settle(WeekSettled week) {
    Hospital hospital = progress.run().getHospital();
    requireEqual("its hospital", week.getHospital(), hospital.getName());
    requireEqual("its week", week.getWeek(), hospital.getCalendar().getFirstDay());
    requireEqual("its revision", week.getRevision(), progress.run().getRevision());
    requireEqual("its currency", week.getCurrency(), hospital.getCurrency());
    requireEqual("its transport cost", week.getTransportCost(), bookings.end());
    progress
        .ownBestTable(ExactPriceLimit.SETTLED)
        .requireCost("its initial transport cost", week.getInitialTransportCost());

    List<WardOutcome> outcomes = progress.wards().stream().map(WardProgress::outcome).toList();
    requireEqual("its number of wards", week.getWards().size(), outcomes.size());
    for (int i = 0; i < outcomes.size(); i++) {
      requireEqual("an outcome", week.getWards().get(i), outcomes.get(i));
    }
    if (outcomes.stream().noneMatch(WardOutcome::getTimedOut)) {
      long points = outcomes.stream().mapToLong(WardOutcome::getPointsGivenUp).sum();
      long saved = week.getInitialTransportCost() - week.getTransportCost();
      require(
          Math.multiplyExact(points, hospital.getPointPrice()) <= Math.multiplyExact(saved, 1000),
          "the week ends worse than it began: %s points were given up to save %s",
          points,
          saved);
    }
  }
}
