package org.wardline.transport.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;

/** The billing records of one hospital's week, without the repeats that a log may hold. */
final class WeekAccount {
  private final Map<String, RideCharge> chargesById = new LinkedHashMap<>();
  private final List<WeekTotals> totals = new ArrayList<>();

  /** The key of all of one week's records. */
  static String key(String hospital, LocalDate week) {
    return week + "/" + hospital;
  }

  static Predicate<String> keysOf(String hospital) {
    return key -> key.substring(key.indexOf('/') + 1).equals(hospital);
  }

  void add(RideCharge charge) {
    chargesById.putIfAbsent(charge.getId(), charge);
  }

  void add(WeekTotals week) {
    totals.add(week);
  }

  boolean hasId(String id) {
    return chargesById.containsKey(id);
  }

  /** The charges and reversals of this revision and the earlier ones, in the order of billing. */
  List<RideCharge> chargesUpTo(int revision) {
    return chargesById.values().stream()
        .filter(charge -> charge.getRevision() <= revision)
        .toList();
  }

  Optional<WeekTotals> lastTotals() {
    return totals.stream().reduce((earlier, later) -> later);
  }

  Optional<WeekTotals> totalsOf(int revision) {
    return totals.stream()
        .filter(week -> week.getRevision() == revision)
        .reduce((earlier, later) -> later);
  }

  /** Zero if nothing is charged. */
  int highestChargedRevision() {
    return chargesById.values().stream().mapToInt(RideCharge::getRevision).max().orElse(0);
  }

  /** Of the charges and the totals. Zero if there is no record. */
  int highestRevision() {
    return totals.stream()
        .mapToInt(WeekTotals::getRevision)
        .reduce(highestChargedRevision(), Math::max);
  }

  /** Whether the last totals are of the highest revision, and all the charges add up to them. */
  boolean isBalanced() {
    return lastTotals()
        .filter(last -> last.getRevision() == highestRevision() && addsUpTo(last))
        .isPresent();
  }

  /** In all, for each line, and for each ward. */
  boolean addsUpTo(WeekTotals week) {
    List<RideCharge> charges = chargesUpTo(week.getRevision());
    return charges.stream().mapToLong(RideCharge::getAmount).sum() == week.getAmount()
        && Subtotals.agree(Subtotals.byLine(charges), week.getLines())
        && Subtotals.agree(Subtotals.byWard(charges), week.getWards());
  }

  /** For each ride, its charges less its reversals, in the order of billing. */
  Map<BilledRide, Integer> timesCharged() {
    Map<BilledRide, Integer> times = new LinkedHashMap<>();
    chargesById
        .values()
        .forEach(
            charge ->
                times.merge(
                    BilledRide.of(charge), BilledRide.sign(charge.getKind()), Integer::sum));
    return times;
  }
}
