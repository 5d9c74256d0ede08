package org.wardline.replay.audit.protocol.loops;

import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wardline.events.Seats;
import org.wardline.events.WardSeats;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** Who holds the seats of one line, as its manager has been told. */
final class SeatsKnownToManager {
  private final HospitalProgress progress;
  private final String line;
  private final Map<String, List<Seats>> seatsByWard = new HashMap<>();
  private final Map<String, Integer> draftsChecked = new HashMap<>();

  SeatsKnownToManager(HospitalProgress progress, String line) {
    this.progress = progress;
    this.line = line;
  }

  void requireHeaviestUser(String name) {
    int most = count(progress.activeWard(name));
    for (WardProgress other : progress.wards()) {
      require(
          other.hasTimedOut() || count(other) <= most,
          "%s asked for more seats on the line",
          other.name());
    }
  }

  /** Objects unless these changes bring the manager up to date. */
  void update(List<WardSeats> granted) {
    for (WardSeats change : granted) {
      seatsByWard
          .computeIfAbsent(change.getWard(), ward -> new ArrayList<>())
          .addAll(change.getSeats());
      draftsChecked.remove(change.getWard());
    }
    for (WardProgress ward : progress.wards()) {
      if (ward.hasRequested()
          && !Objects.equals(draftsChecked.put(ward.name(), ward.agreed()), ward.agreed())) {
        ward.requireSeats(seatsByWard.getOrDefault(ward.name(), List.of()), seatsOf(ward));
      }
    }
    require(
        draftsChecked.keySet().containsAll(seatsByWard.keySet()), "it names a ward without seats");
  }

  private int count(WardProgress ward) {
    return seatsOf(ward).values().stream().mapToInt(Integer::intValue).sum();
  }

  private Map<Seat, Integer> seatsOf(WardProgress ward) {
    Map<Seat, Integer> seats = new LinkedHashMap<>(ward.seats(ward.agreed()));
    seats.keySet().removeIf(seat -> !progress.network().town(seat.town()).getLine().equals(line));
    return seats;
  }
}
