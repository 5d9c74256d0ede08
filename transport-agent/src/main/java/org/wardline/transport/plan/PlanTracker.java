package org.wardline.transport.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Hospital;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Trip;

/**
 * The plan as it stands, and the best one so far at the true fares. A protocol may pass through
 * worse plans, since the week ends on the best.
 */
public final class PlanTracker {
  private final SeatsTable table;
  private final double pointPrice;
  private final long pointPriceInThousandths;
  private final RideBooker booker;
  private final TransportPlan initial;
  private final Map<String, WardAgreement> current = new LinkedHashMap<>();
  private final Map<String, WardAgreement> best = new LinkedHashMap<>();
  private final Map<String, WardAgreement> sinceBest = new LinkedHashMap<>();
  private long transportCost;
  private long points;
  private long laterCost;
  private double bestTotal;
  private boolean mayStartOver = true;

  /** One ward's part of an agreed change. The points count from its current draft. */
  public record Change(String ward, int draft, List<Seats> seats, long points) {}

  /** Starts from the seats that each ward's own best roster needs. */
  public PlanTracker(Hospital hospital, Map<String, List<Seats>> requests) {
    this.table = new SeatsTable(new TransportNetwork(hospital));
    this.pointPrice = Money.pointPrice(hospital);
    this.pointPriceInThousandths = hospital.getPointPrice();
    requests.forEach(
        (ward, seats) -> {
          addSeats(seats);
          current.put(ward, new WardAgreement(0, 0, seats, null));
        });
    booker = new RideBooker(table.network(), hospital);
    initial = new TransportPlan(booker, current);
    transportCost =
        booker.keepsVehicles() ? initial.transportCost() : transportCost + closedTripsCorrection();
    best.putAll(current);
    bestTotal = total();
  }

  /** To read only. */
  public SeatsTable table() {
    return table;
  }

  /** What the ward has agreed to so far. */
  public WardAgreement agreement(String ward) {
    return requireNonNull(current.get(ward));
  }

  public long transportCost() {
    return transportCost;
  }

  public long pointsGivenUp() {
    return points;
  }

  /** What a change would add to the total, in minor units, with vehicles priced on a slope. */
  public double price(List<Seats> seats, long points, double slope) {
    return new PricedTable(table, slope).add(seats) + price(points);
  }

  /** What other seats for one ward would add to the fares, with all that a repair keeps. */
  public long transportPrice(String ward, List<Seats> seats) {
    return booker.keepsVehicles()
        ? planWith(ward, seats).transportCost() - transportCost
        : new PricedTable(table, 0).add(seats);
  }

  /** Whether a change lowers the total, and by enough if it takes seats away at short notice. */
  public boolean isWorthwhile(String ward, List<Seats> seats, long points) {
    if (!booker.keepsVehicles()) {
      return price(seats, points, 0) < 0;
    }
    TransportPlan changed = planWith(ward, seats);
    long leastSaving = changed.leastSaving() - new TransportPlan(booker, current).leastSaving();
    long thousandthsSaved =
        1_000 * (transportCost - changed.transportCost()) - pointPriceInThousandths * points;
    return thousandthsSaved > 10 * Math.max(0, leastSaving);
  }

  private TransportPlan planWith(String ward, List<Seats> seats) {
    WardAgreement held = agreement(ward);
    Map<String, WardAgreement> changed = new LinkedHashMap<>(current);
    changed.put(ward, new WardAgreement(held.draft(), held.points(), seats, held));
    return new TransportPlan(booker, changed);
  }

  /** What giving up so many points adds to the total. */
  public double price(long points) {
    return pointPrice * points;
  }

  /** Makes changes that stand or fall together, and returns what they save in transport. */
  public long agree(List<Change> changes) {
    return agree(changes, 0);
  }

  /**
   * The same, for changes that the wards expect to cost so much in later periods. That counts in
   * choosing the best plan.
   */
  public long agree(List<Change> changes, long costLater) {
    laterCost += costLater;
    long before = transportCost;
    for (Change change : changes) {
      WardAgreement held = agreement(change.ward());
      WardAgreement next =
          new WardAgreement(change.draft(), held.points() + change.points(), change.seats(), held);
      current.put(change.ward(), next);
      sinceBest.put(change.ward(), next);
      addSeats(change.seats());
      points += change.points();
    }
    if (booker.keepsVehicles()) {
      transportCost = new TransportPlan(booker, current).transportCost();
    }
    if (total() < bestTotal) {
      keepCurrent();
    }
    return before - transportCost;
  }

  /** A ward that has gone silent keeps its current draft, so no earlier plan may undo that. */
  public void keepDraftOf(String ward) {
    if (sinceBest.containsKey(ward)) {
      keepCurrent();
    }
    mayStartOver &= agreement(ward).draft() == 0;
  }

  /** The cost of driving every ward's own best roster. */
  public long initialTransportCost() {
    return initial.transportCost();
  }

  /** The plan to end on. */
  public TransportPlan settle() {
    // The largest trips had only estimates until now, and those must not lead to a loss.
    TransportPlan found = new TransportPlan(booker, best);
    return mayStartOver && initial.total(pointPrice) < found.total(pointPrice) ? initial : found;
  }

  /** The table prices a closed trip as so many fallback rides, which is right only for a change. */
  private long closedTripsCorrection() {
    TransportNetwork network = table.network();
    long correction =
        initial.trips().stream()
            .filter(network.cutoffs()::isClosed)
            .flatMap(trip -> trip.getRides().stream())
            .mapToLong(Ride::getCost)
            .sum();
    for (Trip trip : network.trips()) {
      for (Line line : network.lines()) {
        int riders =
            network.cutoffs().isClosed(line.name(), trip)
                ? Arrays.stream(table.riders(line, trip)).sum()
                : 0;
        correction -= riders == 0 ? 0 : riders * line.fares(trip).fallbackFare();
      }
    }
    return correction;
  }

  private void keepCurrent() {
    best.putAll(sinceBest);
    sinceBest.clear();
    bestTotal = total();
  }

  private void addSeats(List<Seats> seats) {
    transportCost += new PricedTable(table, 0).add(seats);
    table.add(seats);
  }

  private double total() {
    return transportCost + pointPrice * points + laterCost;
  }
}
