package org.wardline.negotiation.seats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.events.Seats;
import org.wardline.events.TownSeats;
import org.wardline.negotiation.seats.TransportNetwork.Place;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** The paper's Global Seats Table: how many people ride from each town to each slot. */
public final class SeatsTable {
  private final TransportNetwork network;
  private final int[][] seats;
  private final int[] versions;

  public SeatsTable(TransportNetwork network) {
    this.network = network;
    this.seats = new int[network.places().size()][network.week().slots().size()];
    this.versions = new int[seats.length];
  }

  public TransportNetwork network() {
    return network;
  }

  public int get(Place place, Slot slot) {
    return seats[place.index()][slot.index()];
  }

  public void add(Place place, Slot slot, int count) {
    seats[place.index()][slot.index()] += count;
    versions[place.index()]++;
  }

  /** Counts the additions to a town's row. */
  public int version(Place place) {
    return versions[place.index()];
  }

  public void add(List<Seats> change) {
    for (Seats entry : change) {
      Slot slot = network.week().slot(entry.getDay(), entry.getShift());
      add(network.place(entry.getTown()), slot, entry.getCount());
    }
  }

  /** What must be added to the other table to get this one. */
  public List<Seats> changeFrom(SeatsTable other) {
    List<Seats> change = new ArrayList<>();
    for (Slot slot : network.week().slots()) {
      for (Place place : network.places()) {
        int count = get(place, slot) - other.get(place, slot);
        if (count != 0) {
          change.add(new Seats(slot.day(), slot.shift(), place.town(), count));
        }
      }
    }
    return change;
  }

  public TownSeats row(Place place) {
    return new TownSeats(place.town(), Arrays.stream(seats[place.index()]).boxed().toList());
  }

  public List<TownSeats> rows(Line line) {
    return network.places(line).stream().map(this::row).toList();
  }

  public void setRow(TownSeats row) {
    Arrays.setAll(seats[network.place(row.getTown()).index()], row.getSeats()::get);
  }

  /** The riders of one trip from each of the line's towns. */
  public int[] riders(Line line, Trip trip) {
    int[] riders = new int[line.towns().size()];
    int first = network.place(line.towns().get(0).getName()).index();
    for (Slot slot : trip.slots()) {
      for (int stop = 0; stop < riders.length; stop++) {
        riders[stop] += seats[first + stop][slot.index()];
      }
    }
    return riders;
  }
}
