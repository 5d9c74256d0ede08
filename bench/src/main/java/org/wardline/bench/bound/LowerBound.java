package org.wardline.bench.bound;

import java.math.BigDecimal;
import org.wardline.bench.start.SingleWeek;
import org.wardline.bench.start.Usage;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;

/**
 * Prints a total that no week can beat, and again after each split of a trip. Splits are slow, and
 * pay only in a small hospital, so there are none unless asked for. It counts work and not seconds,
 * so a busy machine does not change it.
 */
public final class LowerBound {
  private static final int USUAL_ROUNDS = 2_000;

  private LowerBound() {}

  public static void main(String[] args) {
    Usage.require(
        args.length == 2 || args.length == 3 || args.length == 5,
        "HOSPITAL WEEK [SEED [ROUNDS SPLITS]]");

    WeekInput week = SingleWeek.read(args[0], args[1]);
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 1;
    int rounds = args.length > 3 ? Integer.parseInt(args[3]) : USUAL_ROUNDS;
    int splits = args.length > 3 ? Integer.parseInt(args[4]) : 0;

    TripCases cases = new TripCases(new PricedWeek(week, seed), rounds);
    int done = 0;
    do {
      BigDecimal bound = Money.decimal(cases.bound(), week.hospital().getCurrency());
      System.out.printf("after %s splits: no total is below %s%n", done, bound);
    } while (done++ < splits && cases.splitLowest());
  }
}
