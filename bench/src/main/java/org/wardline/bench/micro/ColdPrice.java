package org.wardline.bench.micro;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.TransportNetwork;

/** The exact price of one trip at the true fares, by a new pricer that remembers nothing. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ColdPrice extends Timed {
  private final TransportNetwork network = new TransportNetwork(ExampleWeek.input().hospital());
  private final FareTable fares = network.lines().get(0).fares(network.trips().get(0));

  @Benchmark
  public long eightRidersFromThreeTowns() {
    return price(4, 3, 1);
  }

  @Benchmark
  public long fortyRidersFromFiveTowns() {
    return price(14, 10, 8, 5, 3);
  }

  private long price(int... riders) {
    return TripPricers.create(fares, 0, Exactness.FINAL).price(riders);
  }
}
