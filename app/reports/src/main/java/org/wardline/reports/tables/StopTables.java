package org.wardline.reports.tables;

import static org.wardline.reports.folder.Csv.key;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.NamedRide;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.view.Mark;
import org.wardline.reports.view.MarkedRide;
import org.wardline.reports.view.MarkedRide.Aboard;
import org.wardline.reports.view.MarkedRide.Call;

/**
 * Rides for a transport company's own program: a row for each passenger, and one for the hospital.
 */
public final class StopTables {
  private static final String HEADINGS =
      "ride,line,vehicle,direction,date,time,town,pickup_point,address,name,phone,ward,ride_change,passenger_change,time_before";
  private static final Aboard NOBODY = new Aboard("", "", "", "", "", Mark.SAME);

  private final Csv csv = Csv.withHeadings(HEADINGS);
  private final ZoneId zone;
  private final boolean withCancelled;

  private StopTables(ZoneId zone, boolean withCancelled) {
    this.zone = zone;
    this.withCancelled = withCancelled;
  }

  /** Only what is to be driven, so that a program which knows no marks drives nothing else. */
  public static Csv stops(List<MarkedRide> rides, ZoneId zone) {
    return new StopTables(zone, false).of(rides);
  }

  public static Csv changes(List<MarkedRide> rides, ZoneId zone) {
    return new StopTables(zone, true).of(MarkedRide.changes(rides));
  }

  private Csv of(List<MarkedRide> rides) {
    for (MarkedRide ride : rides) {
      if (!ride.named().isPickup()) {
        hospital(ride);
      }
      for (Call call : ride.calls()) {
        call.passengers().forEach(it -> row(ride, call.town(), call.at(), call.was(), it));
      }
      if (ride.named().isPickup()) {
        hospital(ride);
      }
    }
    return csv;
  }

  private void hospital(MarkedRide ride) {
    row(ride, "", ride.named().atHospital(), ride.before().atHospital(), NOBODY);
  }

  private void row(MarkedRide ride, String town, Instant at, Instant was, Aboard passenger) {
    if (!withCancelled && (ride.mark() == Mark.CANCELLED || passenger.mark() == Mark.CANCELLED)) {
      return;
    }
    NamedRide named = ride.named();
    csv.row(
        ride.id(),
        key(ride.line()),
        key(named.ride().getVehicle()),
        named.trip().getDirection().name().toLowerCase(Locale.ROOT),
        LocalDate.ofInstant(at, zone),
        Words.time(at, zone),
        key(town),
        passenger.pickupPoint(),
        passenger.address(),
        passenger.name(),
        key(passenger.phone()),
        key(passenger.ward()),
        ride.mark().word,
        passenger.mark().word,
        was.equals(at) ? "" : Words.time(was, zone));
  }
}
