package org.wardline.negotiation.changes;

import org.wardline.negotiation.seats.SeatsTable;

/** What a loop tries to do to its entry. The aims are pursued in this order. */
enum LoopAim {
  /** Steps 3 and 4: too few ride for a vehicle. Each ward moves, or gives up its seat. */
  CLEAR_TOO_FEW,
  /** The first round of steps 5 to 7: empty the entry. Every ward must approve. */
  CANCEL,
  /** The second round: move the riders who cost extra. One approval is enough. */
  REDUCE;

  boolean appliesTo(LineEntry entry, SeatsTable table, int minPassengers) {
    int riders = entry.riders(table);
    return switch (this) {
      case CLEAR_TOO_FEW -> riders < minPassengers;
      case CANCEL -> !entry.overflows(table);
      case REDUCE ->
          riders >= minPassengers && (entry.overflows(table) || hasCostlyRider(entry, table));
    };
  }

  /** Whether one rider is the reason for a larger vehicle or for another stop. */
  private static boolean hasCostlyRider(LineEntry entry, SeatsTable table) {
    return table.network().towns(entry.line()).stream()
        .anyMatch(town -> table.get(town, entry.slot()) > 0 && entry.priceOf(-1, town, table) < 0);
  }
}
