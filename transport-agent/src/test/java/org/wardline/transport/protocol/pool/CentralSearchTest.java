package org.wardline.transport.protocol.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wardline.events.PoolSearch;
import org.wardline.events.Proposal;
import org.wardline.events.Seats;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.protocol.OneLine;

/** Small random pools, against brute force. */
class CentralSearchTest {
  private static final int WARDS = 3;
  private static final int ALTERNATIVES = 4;
  private static final TransportNetwork NETWORK = OneLine.network();

  /** Two riders, on two of three days. */
  private record Alternative(int oneDay, int otherDay, int points) {
    List<Seats> seats(int sign) {
      return List.of(OneLine.seats(oneDay, sign), OneLine.seats(otherDay, sign));
    }
  }

  @ParameterizedTest
  @EnumSource(PoolSearch.class)
  void findsWhatItsMethodPromises(PoolSearch method) {
    for (int seed = 0; seed < 30; seed++) {
      Alternative[][] pool = pool(new Random(seed));
      SeatsTable table = new SeatsTable(NETWORK);
      Arrays.stream(pool).forEach(ward -> table.add(ward[0].seats(1)));
      List<WardAlternatives> alternatives =
          Arrays.stream(pool).map(CentralSearchTest::alternativesOf).toList();
      Combination combination = new Combination(alternatives, table, 1);

      new CentralSearch(combination, 5_000, new SplittableRandom(seed)).run(method);

      int[] picks =
          IntStream.range(0, WARDS)
              .map(ward -> draft(alternatives.get(ward), combination.bestPick(ward)))
              .toArray();
      // A climb promises only that no single ward can do better.
      int reach = method == PoolSearch.COMPLETE ? WARDS : 1;
      assertThat(total(pool, picks)).as("seed %d", seed).isEqualTo(best(pool, picks, 0, reach));
    }
  }

  private static Alternative[][] pool(Random random) {
    Alternative[][] pool = new Alternative[WARDS][ALTERNATIVES];
    for (Alternative[] ward : pool) {
      Arrays.setAll(
          ward,
          n ->
              new Alternative(
                  random.nextInt(3), random.nextInt(3), n == 0 ? 0 : random.nextInt(50)));
    }
    return pool;
  }

  private static WardAlternatives alternativesOf(Alternative[] ward) {
    WardAlternatives alternatives = new WardAlternatives("W", NETWORK);
    for (int draft = 1; draft < ward.length; draft++) {
      List<Seats> change = new ArrayList<>(ward[draft].seats(1));
      change.addAll(ward[0].seats(-1));
      alternatives.add(
          Proposal.newBuilder()
              .setDraft(draft)
              .setChange(change)
              .setPoints(ward[draft].points)
              .setAlongside(List.of())
              .build());
    }
    return alternatives;
  }

  private static int draft(WardAlternatives alternatives, int pick) {
    return alternatives.choose(pick).map(change -> change.getProposal().getDraft()).orElse(0);
  }

  /** The lowest total that changing up to so many wards, from the given one on, can reach. */
  private static long best(Alternative[][] pool, int[] picks, int from, int changes) {
    long best = total(pool, picks);
    for (int ward = from; ward < WARDS && changes > 0; ward++) {
      for (int other = 0; other < ALTERNATIVES; other++) {
        int[] changed = picks.clone();
        changed[ward] = other;
        best = Math.min(best, best(pool, changed, ward + 1, changes - 1));
      }
    }
    return best;
  }

  private static long total(Alternative[][] pool, int[] picks) {
    PricedTable prices = new PricedTable(new SeatsTable(NETWORK), 0);
    long total = 0;
    for (int ward = 0; ward < WARDS; ward++) {
      total += prices.add(pool[ward][picks[ward]].seats(1)) + pool[ward][picks[ward]].points;
    }
    return total;
  }
}
