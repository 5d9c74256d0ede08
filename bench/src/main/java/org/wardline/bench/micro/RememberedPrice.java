package org.wardline.bench.micro;

import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.week.Slot;

/** The price of one rider more or fewer on a trip that was priced before, all over the table. */
public class RememberedPrice extends Timed {
  private static final int SEATS = 1_024;

  private final PricedTable table;
  private final LineTown[] places = new LineTown[SEATS];
  private final int[] slots = new int[SEATS];

  public RememberedPrice() {
    SeatsTable seats = ExampleWeek.openingSeats(ExampleWeek.input());
    table = new PricedTable(seats, ExampleWeek.SLOPE);
    List<LineTown> towns = seats.network().towns();
    List<Slot> served = seats.network().week().slots().stream().filter(Slot::served).toList();
    Random random = new Random(1);
    for (int seat = 0; seat < SEATS; seat++) {
      places[seat] = towns.get(random.nextInt(towns.size()));
      slots[seat] = served.get(random.nextInt(served.size())).index();
    }
  }

  @Benchmark
  @OperationsPerInvocation(2 * SEATS)
  public long add() {
    long sum = 0;
    for (int seat = 0; seat < SEATS; seat++) {
      sum += table.add(places[seat], slots[seat], 1);
      sum -= table.add(places[seat], slots[seat], -1);
    }
    return sum;
  }
}
