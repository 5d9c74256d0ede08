package org.wardline.ward.roster;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Person;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;

/** Where a ward's staff live: the link between rosters, which name people, and seats. */
public final class Commutes {
  private final TransportNetwork network;
  private final @Nullable LineTown[] homes;
  private final int[][] residents;
  private final List<LineTown> towns;

  public Commutes(TransportNetwork network, List<Person> staff) {
    this.network = network;
    this.homes = new LineTown[staff.size()];
    for (int person = 0; person < homes.length; person++) {
      String town = staff.get(person).getTown();
      homes[person] = town == null ? null : network.town(town);
    }
    residents =
        network.towns().stream()
            .map(town -> IntStream.range(0, homes.length).filter(i -> town.equals(homes[i])))
            .map(IntStream::toArray)
            .toArray(int[][]::new);
    towns = network.towns().stream().filter(town -> residents(town).length > 0).toList();
  }

  public int people() {
    return homes.length;
  }

  /** Null for someone who needs no transport. */
  public @Nullable LineTown home(int person) {
    return homes[person];
  }

  /** The towns that someone lives in, in the network's order. */
  public List<LineTown> towns() {
    return towns;
  }

  /** Not a copy: callers leave it as it is. */
  public int[] residents(LineTown town) {
    return residents[town.index()];
  }

  public SeatsTable seats(Roster roster) {
    SeatsTable seats = new SeatsTable(network);
    for (int person = 0; person < homes.length; person++) {
      LineTown home = homes[person];
      for (Slot slot : network.week().slots()) {
        if (home != null && slot.served() && roster.works(person, slot.index())) {
          seats.add(home, slot, 1);
        }
      }
    }
    return seats;
  }

  public SeatPrices prices(PricedTable table) {
    return new SeatPrices() {
      @Override
      public boolean commutes(int person) {
        return homes[person] != null;
      }

      @Override
      public int line(int person) {
        return requireNonNull(homes[person]).line().index();
      }

      @Override
      public double board(int person, int slot) {
        return table.add(requireNonNull(homes[person]), slot, 1);
      }

      @Override
      public double leave(int person, int slot) {
        return table.add(requireNonNull(homes[person]), slot, -1);
      }
    };
  }
}
