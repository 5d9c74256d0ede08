package org.wardline.bench.peers.timefold;

import java.util.List;
import java.util.SplittableRandom;
import org.wardline.bench.peers.timefold.Trade.Flip;
import org.wardline.negotiation.week.Week;

/** Draws ways for one nurse to be rid of one shift. */
final class Handovers {
  // Of a hundred draws. The rest take three nurses.
  private static final int GIFTS = 20;
  private static final int SWAPS = 45;
  private static final int RUNS = 10;

  private final SplittableRandom random;

  Handovers(SplittableRandom random) {
    this.random = random;
  }

  /**
   * The giver's flip, then the taker's, then any other; or none if what it drew is not legal. The
   * shift is one bit of the giver's week.
   */
  List<Flip> draw(NurseWeek giver, long shift, List<NurseWeek> ward) {
    NurseWeek taker = anyOf(ward);
    if ((taker.week & shift) != 0) {
      return List.of();
    }
    int kind = random.nextInt(100);
    if (kind < GIFTS) {
      return between(giver, taker, shift);
    }
    if (kind < GIFTS + SWAPS) {
      return between(giver, taker, shift | oneOf(taker.week & ~giver.week));
    }
    if (kind < GIFTS + SWAPS + RUNS) {
      return between(giver, taker, (giver.week ^ taker.week) & daysAround(shift, giver));
    }
    return amongThree(giver, taker, anyOf(ward), shift);
  }

  private static List<Flip> between(NurseWeek one, NurseWeek other, long slots) {
    return one.mayFlip(slots) && other.mayFlip(slots)
        ? List.of(new Flip(one, slots), new Flip(other, slots))
        : List.of();
  }

  /** The giver takes a shift of the third, who may take one of the taker's in turn. */
  private List<Flip> amongThree(NurseWeek giver, NurseWeek taker, NurseWeek third, long shift) {
    long back = oneOf(third.week & ~giver.week);
    if (third == taker || back == 0 || !giver.mayFlip(shift | back)) {
      return List.of();
    }
    long on = random.nextBoolean() ? 0 : oneOf(taker.week & ~third.week);
    return taker.mayFlip(shift | on) && third.mayFlip(back | on)
        ? List.of(
            new Flip(giver, shift | back), new Flip(taker, shift | on), new Flip(third, back | on))
        : List.of();
  }

  private long daysAround(long shift, NurseWeek giver) {
    int perDay = giver.nurse.model().shifts();
    int day = Long.numberOfTrailingZeros(shift) / perDay;
    int first = Math.max(0, day - random.nextInt(3));
    int end = Math.min(Week.DAYS, day + 1 + random.nextInt(3));
    return (1L << (end * perDay)) - (1L << (first * perDay));
  }

  <T> T anyOf(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  /** One of the bits, or zero if there is none. */
  long oneOf(long slots) {
    long rest = slots;
    for (int skip = slots == 0 ? 0 : random.nextInt(Long.bitCount(slots)); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return Long.lowestOneBit(rest);
  }
}
