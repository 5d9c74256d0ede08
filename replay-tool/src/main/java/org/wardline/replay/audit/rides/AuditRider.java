package org.wardline.replay.audit.rides;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.wardline.events.Ride;

/** A rider, by names alone, since an earlier plan may have had other wards, shifts and towns. */
record AuditRider(String ward, LocalDate day, String shift, String town) {
  static List<AuditRider> of(Ride ride) {
    return ride.getSeats().stream()
        .map(seat -> new AuditRider(seat.getWard(), seat.getDay(), seat.getShift(), seat.getTown()))
        .toList();
  }

  /** How many riders two lists have in common. */
  static int shared(List<AuditRider> some, List<AuditRider> others) {
    List<AuditRider> unmatched = new ArrayList<>(some);
    others.forEach(unmatched::remove);
    return some.size() - unmatched.size();
  }
}
