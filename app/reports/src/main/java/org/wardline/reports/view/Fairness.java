package org.wardline.reports.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** On whom the points that were given up fell. */
public record Fairness(List<Row> rows) {
  /** The weeks of the cap on one person's losses. */
  public static final int MONTH = 4;

  public static final int QUARTER = 13;

  /** One person. Someone who works in several wards is listed under the first. */
  public record Row(String ward, GivenUp givenUp) {}

  /**
   * The points that the people of a group gave up.
   *
   * @param ninetieth nine in ten gave up no more than this
   */
  public record Spread(int people, long losers, long sum, long median, long ninetieth, long most) {
    static Spread of(LongStream points) {
      long[] sorted = points.sorted().toArray();
      return new Spread(
          sorted.length,
          Arrays.stream(sorted).filter(it -> it > 0).count(),
          Arrays.stream(sorted).sum(),
          percentile(sorted, 50),
          percentile(sorted, 90),
          percentile(sorted, 100));
    }

    private static long percentile(long[] sorted, int percent) {
      return sorted.length == 0 ? 0 : sorted[(sorted.length * percent - 1) / 100];
    }

    public BigDecimal mean() {
      return BigDecimal.valueOf(sum)
          .divide(BigDecimal.valueOf(Math.max(1, people)), 1, RoundingMode.HALF_UP);
    }
  }

  static Fairness of(SettledWeek week) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (WardWeek ward : week.wards()) {
      for (GivenUp givenUp : GivenUp.in(week.hospital(), ward)) {
        List<String> identity = WardWeek.identity(ward.name(), givenUp.person());
        rows.merge(
            identity,
            new Row(identity.get(0), givenUp),
            (one, other) -> new Row(one.ward(), one.givenUp().plus(other.givenUp())));
      }
    }
    return new Fairness(List.copyOf(rows.values()));
  }

  /** Gains count, as negative points. */
  public Spread thisWeek(boolean commuters) {
    return Spread.of(group(commuters).mapToLong(GivenUp::points));
  }

  public Spread thisQuarter(boolean commuters) {
    return Spread.of(group(commuters).mapToLong(person -> person.inWeeks(QUARTER)));
  }

  private Stream<GivenUp> group(boolean commuters) {
    return rows.stream().map(Row::givenUp).filter(person -> person.commutes() == commuters);
  }
}
