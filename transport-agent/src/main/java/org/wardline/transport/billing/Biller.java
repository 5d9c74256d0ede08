package org.wardline.transport.billing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.events.Event;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;

/**
 * Keeps the charges of each hospital's week equal to its highest settled revision. It takes
 * settlement events in any order and any number of times.
 */
public final class Biller {
  /** The biller's whole state. */
  public interface Store {
    Optional<Event> get(String key);

    void put(String key, Event event);

    void remove(String key);

    /** A store that keeps its state in the map. */
    static Store in(Map<String, Event> map) {
      return new Store() {
        @Override
        public Optional<Event> get(String key) {
          return Optional.ofNullable(map.get(key));
        }

        @Override
        public void put(String key, Event event) {
          map.put(key, event);
        }

        @Override
        public void remove(String key) {
          map.remove(key);
        }
      };
    }
  }

  /** What one revision adds to the billing topics: reversals, then new charges. */
  public record Bill(List<RideCharge> charges, WeekTotals totals) {}

  private final Store store;

  public Biller(Store store) {
    this.store = store;
  }

  public Optional<Bill> take(Event event) {
    if (event.getBody() instanceof TripBooked) {
      store.put(tripKey(event.getRun(), event.getDelivery()), event);
    } else if (event.getBody() instanceof WeekSettled) {
      store.put(pendingKey(event.getRun()), event);
    }
    return store
        .get(pendingKey(event.getRun()))
        .flatMap(settled -> trips(settled).flatMap(trips -> bill(settled, trips)));
  }

  private Optional<Bill> bill(Event settled, List<TripBooked> trips) {
    store.remove(pendingKey(settled.getRun()));
    WeekSettled week = week(settled);
    String weekKey = "week/" + week.getWeek() + "/" + week.getHospital();
    Optional<Event> billed = store.get(weekKey);
    // A draft is revision 0, so it is never the highest.
    if (week.getRevision() <= billed.map(last -> week(last).getRevision()).orElse(0)) {
      if (billed.filter(last -> last.getRun().equals(settled.getRun())).isEmpty()) {
        forget(settled);
      }
      return Optional.empty();
    }
    Charges charges = new Charges(settled.getRun(), week);
    List<RideCharge> before =
        billed
            .map(last -> charges.of(trips(last).orElseThrow(), week(last).getCurrency()))
            .orElse(List.of());
    List<RideCharge> after = charges.of(trips, week.getCurrency());
    List<RideCharge> changes = new ArrayList<>();
    without(before, after).forEach(charge -> changes.add(charges.reversal(charge)));
    changes.addAll(without(after, before));
    billed.ifPresent(this::forget);
    store.put(weekKey, settled);
    return Optional.of(new Bill(changes, charges.totals(after)));
  }

  /** Empty until all have come. They are the deliveries before the settlement's own. */
  private Optional<List<TripBooked>> trips(Event settled) {
    List<TripBooked> trips = new ArrayList<>();
    for (long delivery = 0; delivery < settled.getDelivery(); delivery++) {
      Optional<Event> trip = store.get(tripKey(settled.getRun(), delivery));
      if (trip.isEmpty()) {
        return Optional.empty();
      }
      trips.add((TripBooked) trip.get().getBody());
    }
    return Optional.of(trips);
  }

  private void forget(Event settled) {
    for (long delivery = 0; delivery < settled.getDelivery(); delivery++) {
      store.remove(tripKey(settled.getRun(), delivery));
    }
  }

  private static List<RideCharge> without(List<RideCharge> charges, List<RideCharge> others) {
    Set<RideCharge> excluded = new HashSet<>(others);
    return charges.stream().filter(charge -> !excluded.contains(charge)).toList();
  }

  private static WeekSettled week(Event settled) {
    return (WeekSettled) settled.getBody();
  }

  private static String tripKey(String run, long delivery) {
    return "trip/" + run + "/" + delivery;
  }

  private static String pendingKey(String run) {
    return "pending/" + run;
  }
}
