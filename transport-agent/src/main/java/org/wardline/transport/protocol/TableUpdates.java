package org.wardline.transport.protocol;

import java.util.ArrayList;
import java.util.List;
import org.wardline.events.TownSeats;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.SeatsTable;

/** Keeps one ward's copy of the seats table up to date: only its lines, and only what changed. */
public final class TableUpdates {
  private final SeatsTable table;
  private final List<LineTown> towns;
  private final int[] sentVersions;

  public TableUpdates(SeatsTable table, List<String> lines) {
    this.table = table;
    this.towns =
        table.network().towns().stream()
            .filter(town -> lines.contains(town.line().name()))
            .toList();
    this.sentVersions = new int[towns.size()];
  }

  /** The rows that changed since the last call. */
  public List<TownSeats> changedRows() {
    List<TownSeats> rows = new ArrayList<>();
    for (int i = 0; i < sentVersions.length; i++) {
      int version = table.version(towns.get(i));
      if (version != sentVersions[i]) {
        sentVersions[i] = version;
        rows.add(table.row(towns.get(i)));
      }
    }
    return rows;
  }
}
