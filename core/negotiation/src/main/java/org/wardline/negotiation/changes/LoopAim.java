package org.wardline.negotiation.changes;

import org.wardline.negotiation.seats.SeatsTable;

/** What a loop tries to do to its entry. The aims are pursued in this order. */
enum LoopAim {
  /** Steps 3 and 4: too few ride for a vehicle. Each ward moves, or gives up its seat. */
  RESOLVE,
  /** The first round of steps 5 to 7: empty the entry. Every ward must approve. */
  CANCEL,
  /** The second round: shed riders who cost extra. One approval is enough. */
  THIN;

  boolean concerns(LineEntry entry, SeatsTable table, int minPassengers) {
    int riders = entry.riders(table);
    return switch (this) {
      case RESOLVE -> riders < minPassengers;
      case CANCEL -> !entry.overflows(table);
      case THIN -> riders >= minPassengers && (entry.overflows(table) || isDear(entry, table));
    };
  }

  /** Whether one rider is the reason for a larger vehicle or for another stop. */
  private static boolean isDear(LineEntry entry, SeatsTable table) {
    return table.network().towns(entry.line()).stream()
        .anyMatch(town -> table.get(town, entry.slot()) > 0 && entry.priceOf(-1, town, table) < 0);
  }
}
