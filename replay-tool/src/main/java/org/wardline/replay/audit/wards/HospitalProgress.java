package org.wardline.replay.audit.wards;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.wardline.events.RunOpened;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.rides.AuditNetwork;
import org.wardline.replay.audit.rides.AuditSeatsTable;
import org.wardline.replay.audit.rides.ExactPriceLimit;

/** Every ward's progress, and the seats table that their agreed drafts add up to. */
public final class HospitalProgress {
  private final RunOpened run;
  private final Map<String, WardProgress> wards;
  private final AuditNetwork network;
  private final AuditSeatsTable table;
  private long pointsGivenUp;
  private @Nullable Long claimedCost;

  public HospitalProgress(RunOpened run, Map<String, WardProgress> wards) {
    this.run = run;
    this.wards = wards;
    this.network = new AuditNetwork(run.getHospital());
    this.table = new AuditSeatsTable(network, ExactPriceLimit.RUNNING);
  }

  public RunOpened run() {
    return run;
  }

  public String protocol() {
    return run.getTerms().getProtocol();
  }

  public AuditNetwork network() {
    return network;
  }

  public AuditSeatsTable table() {
    return table;
  }

  /** In the run's order, with those that timed out. */
  public Collection<WardProgress> wards() {
    return wards.values();
  }

  /** Objects unless the ward still takes part. */
  public WardProgress activeWard(String name) {
    WardProgress ward = Violation.present(wards.get(name), "the run has no ward " + name);
    require(!ward.hasTimedOut(), "%s has timed out", name);
    return ward;
  }

  /** Every ward has asked for its seats, or has timed out. */
  public void open() {
    table.open(ownBestSeats());
  }

  public AuditSeatsTable ownBestTable(ExactPriceLimit exactLimit) {
    AuditSeatsTable initial = new AuditSeatsTable(network, exactLimit);
    initial.open(ownBestSeats());
    return initial;
  }

  /**
   * Moves a ward to another draft.
   *
   * @return what that saves in transport, unless it touches a trip too large to tell
   */
  public OptionalLong agree(String name, int draft) {
    WardProgress ward = activeWard(name);
    long points = ward.pointsGivenUp(draft) - ward.pointsGivenUp(ward.agreed());
    long leastSavingBefore = table.leastSaving();
    OptionalLong saving = table.add(Map.of(name, ward.change(ward.agreed(), draft)));
    ward.agree(draft);
    pointsGivenUp += points;
    claimedCost = null;
    long leastSaving = table.leastSaving() - leastSavingBefore;
    if (saving.isPresent() && leastSaving > 0) {
      long pointsPrice = points * run.getHospital().getPointPrice();
      require(
          1_000 * saving.getAsLong() - pointsPrice > 10 * leastSaving,
          "it takes a seat away at short notice, and saves too little");
    }
    return saving;
  }

  /** Agrees, and checks what the event says of the saving and of the hospital's totals after it. */
  public void agree(String ward, int draft, long saving, long cost, long points) {
    Long before = claimedCost;
    if (before == null) {
      table.requireCost("its transport cost plus its saving", cost + saving);
    } else {
      requireEqual("its transport cost", cost, before - saving);
    }
    agree(ward, draft).ifPresent(right -> requireEqual("its saving", saving, right));
    requireTotals(cost, points);
  }

  /** Checks what an event says of the hospital's totals, after an agreement. */
  public void requireTotals(long cost, long points) {
    table.requireCost("its transport cost", cost);
    requireEqual("its total of points given up", points, pointsGivenUp);
    claimedCost = cost;
  }

  private Map<String, Map<Seat, Integer>> ownBestSeats() {
    Map<String, Map<Seat, Integer>> seats = new LinkedHashMap<>();
    for (WardProgress ward : wards()) {
      if (ward.hasRequested()) {
        seats.put(ward.name(), ward.seats(0));
      }
    }
    return seats;
  }
}
