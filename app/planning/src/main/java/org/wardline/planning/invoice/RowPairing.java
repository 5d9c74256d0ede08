package org.wardline.planning.invoice;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Pairs an invoice's rows with rides, each at most once. Rides go by their index. */
final class RowPairing {
  private final Map<Integer, InvoiceRow> rowOfRide = new HashMap<>();
  private final Map<InvoiceRow, Integer> rideOfRow = new HashMap<>();

  /**
   * Adds as many pairs as there can be, and leaves the earlier pairs alone. Earlier rows are served
   * first.
   *
   * @param choices the rides that a row may be for, the likeliest first
   */
  void add(List<InvoiceRow> rows, Function<InvoiceRow, List<Integer>> choices) {
    Map<InvoiceRow, List<Integer>> open = new LinkedHashMap<>();
    for (InvoiceRow row : rows) {
      if (rideOf(row).isEmpty()) {
        open.put(row, choices.apply(row).stream().filter(ride -> rowOf(ride).isEmpty()).toList());
      }
    }
    open.keySet().forEach(row -> place(row, open, new HashSet<>()));
  }

  Optional<Integer> rideOf(InvoiceRow row) {
    return Optional.ofNullable(rideOfRow.get(row));
  }

  Optional<InvoiceRow> rowOf(int ride) {
    return Optional.ofNullable(rowOfRide.get(ride));
  }

  /** Takes a free ride, or else one whose row can move to another. */
  private boolean place(
      InvoiceRow row, Map<InvoiceRow, List<Integer>> choices, Set<Integer> tried) {
    List<Integer> freeFirst =
        requireNonNull(choices.get(row)).stream()
            .sorted(Comparator.comparing(rowOfRide::containsKey))
            .toList();
    for (int ride : freeFirst) {
      InvoiceRow holder = rowOfRide.get(ride);
      if (tried.add(ride) && (holder == null || place(holder, choices, tried))) {
        rowOfRide.put(ride, row);
        rideOfRow.put(row, ride);
        return true;
      }
    }
    return false;
  }
}
