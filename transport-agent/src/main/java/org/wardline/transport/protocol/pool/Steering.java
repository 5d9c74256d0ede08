package org.wardline.transport.protocol.pool;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Event;
import org.wardline.events.LinesWithdrawn;
import org.wardline.events.Seats;
import org.wardline.events.SeatsAvailable;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.changes.SeatHolders;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.protocol.ProtocolContext;

/** Tells wards which entries to leave and which seats are free, so that the pool gets useful. */
final class Steering {
  private final ProtocolContext context;
  private final SeatHolders seatHolders;
  private final TransportNetwork network;
  private final Map<LineEntry, Integer> timesTargeted = new HashMap<>();

  Steering(ProtocolContext context, SeatHolders seatHolders) {
    this.context = context;
    this.seatHolders = seatHolders;
    this.network = seatHolders.table().network();
  }

  void steer(int slice, Set<String> wards, Event cause) {
    Map<String, List<TableEntry>> withdrawn = new HashMap<>();
    Map<String, List<Seats>> free = new HashMap<>();
    for (Line line : network.lines()) {
      List<LineEntry> entries = new ArrayList<>(LineEntry.on(network, line));
      LineEntry target = target(entries).orElse(null);
      if (target != null) {
        entries.remove(target);
        timesTargeted.merge(target, 1, Integer::sum);
        for (String ward : seatHolders.holders(target).keySet()) {
          withdrawn.computeIfAbsent(ward, unused -> new ArrayList<>()).add(target.toTableEntry());
        }
      }
      free.put(line.name(), entries.stream().flatMap(this::freeSeats).toList());
    }
    for (String ward : wards) {
      List<Seats> seats =
          requireNonNull(context.linesByWard().get(ward)).stream()
              .flatMap(line -> requireNonNull(free.get(line)).stream())
              .toList();
      if (withdrawn.containsKey(ward)) {
        context
            .outbox()
            .send(Address.ward(ward), cause, new LinesWithdrawn(slice, withdrawn.get(ward)));
      }
      context.outbox().send(Address.ward(ward), cause, new SeatsAvailable(slice, seats));
    }
  }

  /** The dearest entry per rider, among those that have been targets least often. */
  private Optional<LineEntry> target(List<LineEntry> entries) {
    return LineEntry.dearestPerRiderFirst(entries.stream(), seatHolders.table()).stream()
        .min(comparingInt(entry -> timesTargeted.getOrDefault(entry, 0)));
  }

  /** One seat from each town whose next rider would cost nothing. */
  private Stream<Seats> freeSeats(LineEntry entry) {
    SeatsTable table = seatHolders.table();
    return network.towns(entry.line()).stream()
        .filter(town -> entry.priceOf(1, town, table) <= 0)
        .map(town -> town.seats(entry.slot(), 1));
  }
}
