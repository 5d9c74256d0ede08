package org.wardline.transport.billing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WardShare;

/** Sums of charges, in order of name. */
final class Subtotals {
  private Subtotals() {}

  static List<Subtotal> byLine(List<RideCharge> charges) {
    return sum(charges.stream(), RideCharge::getLine, RideCharge::getAmount);
  }

  static List<Subtotal> byWard(List<RideCharge> charges) {
    return sum(
        charges.stream().flatMap(charge -> charge.getShares().stream()),
        WardShare::getWard,
        WardShare::getAmount);
  }

  /** A name whose charges are all reversed agrees with one that is not listed. */
  static boolean agree(List<Subtotal> some, List<Subtotal> others) {
    return withoutZeros(some).equals(withoutZeros(others));
  }

  private static Set<Subtotal> withoutZeros(List<Subtotal> subtotals) {
    return subtotals.stream().filter(subtotal -> subtotal.getAmount() != 0).collect(toSet());
  }

  private static <T> List<Subtotal> sum(
      Stream<T> items, Function<T, String> name, ToLongFunction<T> amount) {
    return items.collect(groupingBy(name, TreeMap::new, summingLong(amount))).entrySet().stream()
        .map(sum -> new Subtotal(sum.getKey(), sum.getValue()))
        .toList();
  }
}
