package org.wardline.negotiation.seats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.events.Seats;
import org.wardline.events.TownSeats;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** The paper's Global Seats Table: how many people ride from each town to each slot. */
public final class SeatsTable {
  private final TransportNetwork network;
  private final int[][] seats;
  private final int[] versions;

  public SeatsTable(TransportNetwork network) {
    this.network = network;
    this.seats = new int[network.towns().size()][network.week().slots().size()];
    this.versions = new int[seats.length];
  }

  public TransportNetwork network() {
    return network;
  }

  public int get(LineTown town, Slot slot) {
    return seats[town.index()][slot.index()];
  }

  public void add(LineTown town, Slot slot, int count) {
    seats[town.index()][slot.index()] += count;
    versions[town.index()]++;
  }

  /** Counts the additions to a town's row. */
  public int version(LineTown town) {
    return versions[town.index()];
  }

  public void add(List<Seats> change) {
    for (Seats changed : change) {
      Slot slot = network.week().slot(changed.getDay(), changed.getShift());
      add(network.town(changed.getTown()), slot, changed.getCount());
    }
  }

  /** What must be added to the other table to get this one. */
  public List<Seats> changeFrom(SeatsTable other) {
    List<Seats> change = new ArrayList<>();
    for (Slot slot : network.week().slots()) {
      for (LineTown town : network.towns()) {
        int count = get(town, slot) - other.get(town, slot);
        if (count != 0) {
          change.add(town.seats(slot, count));
        }
      }
    }
    return change;
  }

  public TownSeats row(LineTown town) {
    return new TownSeats(town.name(), Arrays.stream(seats[town.index()]).boxed().toList());
  }

  public List<TownSeats> rows(Line line) {
    return network.towns(line).stream().map(this::row).toList();
  }

  public void setRow(TownSeats row) {
    Arrays.setAll(seats[network.town(row.getTown()).index()], row.getSeats()::get);
  }

  /** The riders of one trip from each of the line's towns. */
  public int[] riders(Line line, Trip trip) {
    int[] riders = new int[line.towns().size()];
    int first = network.town(line.towns().get(0).getName()).index();
    for (Slot slot : trip.slots()) {
      for (int stop = 0; stop < riders.length; stop++) {
        riders[stop] += seats[first + stop][slot.index()];
      }
    }
    return riders;
  }
}
