package org.wardline.negotiation.changes;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.Seats;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;

/** The seats table, and which ward holds each seat. */
public final class SeatHolders {
  private final SeatsTable table;
  private final Map<String, SeatsTable> byWard = new LinkedHashMap<>();
  private final Set<String> absent = new TreeSet<>();

  public SeatHolders(TransportNetwork network) {
    table = new SeatsTable(network);
  }

  public void add(String ward, List<Seats> change) {
    table.add(change);
    byWard.computeIfAbsent(ward, unused -> new SeatsTable(table.network())).add(change);
  }

  /** These wards keep their seats, but can no longer be asked. */
  public void markAbsent(Collection<String> wards) {
    absent.addAll(wards);
  }

  public List<String> absent() {
    return List.copyOf(absent);
  }

  /** Callers must not change it. */
  public SeatsTable table() {
    return table;
  }

  /** The wards that can be asked, with their seats on the entry, if they have any. */
  public Map<String, Integer> holders(LineEntry entry) {
    Map<String, Integer> holders = new LinkedHashMap<>();
    byWard.forEach(
        (ward, seats) -> {
          int held = entry.riders(seats);
          if (held > 0 && !absent.contains(ward)) {
            holders.put(ward, held);
          }
        });
    return holders;
  }
}
