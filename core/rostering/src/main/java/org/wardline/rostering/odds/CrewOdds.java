package org.wardline.rostering.odds;

import static org.wardline.rostering.odds.QuickMath.clamp;
import static org.wardline.rostering.odds.QuickMath.exp;
import static org.wardline.rostering.odds.QuickMath.log;

import java.util.Arrays;
import org.wardline.rostering.search.LegalCrews;
import org.wardline.rostering.search.LegalCrews.Mix;

/** Sums the odds of all the legal crews of one slot. */
final class CrewOdds {
  /**
   * In temperatures, for all of a crew's people together. It keeps every product within the range
   * of a double.
   */
  private static final double LARGEST_GAIN = 600;

  private static final double LARGEST_PENALTY = 60;

  private final int[][] people;

  /** The counts of each mix, one mix after another. */
  private final int[] counts;

  private final int[] penalties;
  private final double largestGain;

  // By kind and count: the weight of all the ways to choose so many, and of all the crews that have
  // so many.
  private final double[][] ways;
  private final double[][] crews;

  /** The rows of {@link #ways} before each person of a kind is added. */
  private final double[][] waysBefore;

  private final double[] odds;
  private final double[] highest;

  CrewOdds(LegalCrews legal, int staff) {
    people = legal.people();
    counts = legal.mixes().stream().flatMapToInt(mix -> Arrays.stream(mix.counts())).toArray();
    penalties = legal.mixes().stream().mapToInt(mix -> (int) mix.penalty()).toArray();
    ways = new double[people.length][];
    crews = new double[people.length][];
    waysBefore = new double[people.length][];
    int[] most = new int[people.length];
    int largest = 1;
    for (Mix mix : legal.mixes()) {
      Arrays.setAll(most, kind -> Math.max(most[kind], mix.counts()[kind]));
      largest = Math.max(largest, Arrays.stream(mix.counts()).sum());
    }
    for (int kind = 0; kind < people.length; kind++) {
      ways[kind] = new double[most[kind] + 1];
      crews[kind] = new double[most[kind] + 2];
      waysBefore[kind] = new double[people[kind].length * ways[kind].length];
    }
    largestGain = LARGEST_GAIN / largest;
    boolean oneSize =
        legal.mixes().stream().mapToInt(mix -> Arrays.stream(mix.counts()).sum()).distinct().count()
            == 1;
    highest = new double[oneSize ? largest : 0];
    odds = new double[staff];
  }

  /**
   * Replaces each person's gain by what the crew's rules and the other people add to it, and
   * returns the points that the crew loses on average.
   *
   * @param gains in temperatures, like the price of a point
   */
  double weigh(double pointPrice, double[] gains) {
    int kinds = people.length;
    double pivot = pivot(gains);
    for (int kind = 0; kind < kinds; kind++) {
      countWays(kind, gains, pivot);
      Arrays.fill(crews[kind], 0);
    }
    double all = 0;
    double lost = 0;
    for (int mix = 0; mix < penalties.length; mix++) {
      double weight =
          penalties[mix] == 0 ? 1 : exp(-clamp(pointPrice * penalties[mix], LARGEST_PENALTY));
      for (int kind = 0; kind < kinds; kind++) {
        weight *= ways[kind][counts[mix * kinds + kind]];
      }
      for (int kind = 0; kind < kinds; kind++) {
        crews[kind][counts[mix * kinds + kind]] += weight;
      }
      all += weight;
      lost += weight * penalties[mix];
    }
    for (int kind = 0; kind < kinds; kind++) {
      answer(kind, gains, pivot);
    }
    return lost / all;
  }

  /**
   * The gain of the last person who would get a place. Where all crews have one size, taking the
   * same from every gain changes no odds, and it keeps the gains that matter clear of the limit.
   */
  private double pivot(double[] gains) {
    if (highest.length == 0) {
      return 0;
    }
    int last = highest.length - 1;
    Arrays.fill(highest, -LARGEST_GAIN);
    for (int[] ofKind : people) {
      for (int person : ofKind) {
        double gain = gains[person];
        if (gain > highest[last]) {
          int at = last;
          for (; at > 0 && highest[at - 1] < gain; at--) {
            highest[at] = highest[at - 1];
          }
          highest[at] = gain;
        }
      }
    }
    return highest[last];
  }

  private void countWays(int kind, double[] gains, double pivot) {
    double[] row = ways[kind];
    double[] before = waysBefore[kind];
    Arrays.fill(row, 0);
    row[0] = 1;
    int at = 0;
    for (int person : people[kind]) {
      double weight = exp(clamp(gains[person] - pivot, largestGain));
      odds[person] = weight;
      for (int count = row.length - 1; count > 0; count--) {
        before[at + count] = row[count];
        row[count] += weight * row[count - 1];
      }
      before[at] = 1;
      at += row.length;
    }
  }

  /** Goes back through the people, with the weight of all that comes after each. */
  private void answer(int kind, double[] gains, double pivot) {
    int length = ways[kind].length;
    double[] before = waysBefore[kind];
    double[] after = crews[kind];
    for (int count = 0; count < length; count++) {
      after[count] /= ways[kind][count];
    }
    for (int i = people[kind].length - 1; i >= 0; i--) {
      int person = people[kind][i];
      double weight = odds[person];
      double with = 0;
      double without = 0;
      for (int count = 0; count < length; count++) {
        with += before[i * length + count] * after[count + 1];
        without += before[i * length + count] * after[count];
        after[count] += weight * after[count + 1];
      }
      gains[person] = log(with) - log(without) - pivot;
    }
  }
}
