package org.wardline.reports.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Who paid for the saving, in points and in load. */
public record Fairness(List<Row> rows) {
  /** The weeks of the cap on one person's losses. */
  public static final int MONTH = 4;

  public static final int QUARTER = 13;

  /**
   * One person. Someone who works in several wards is listed under the first.
   *
   * @param balance their balances of load, in words
   */
  public record Row(String ward, GivenUp givenUp, LoadChange load, String balance) {
    private Row plus(Row other) {
      return new Row(ward, givenUp.plus(other.givenUp), load.plus(other.load), balance);
    }
  }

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

  public static Fairness of(SettledWeek week) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (WardWeek ward : week.wards()) {
      Map<String, LoadChange> loads = LoadChange.in(week, ward);
      Map<String, String> balances = LoadBalances.in(week, ward);
      for (GivenUp givenUp : GivenUp.in(week.hospital(), ward)) {
        List<String> identity = WardWeek.identity(ward.name(), givenUp.person());
        String id = givenUp.person().getId();
        Row row =
            new Row(
                identity.get(0),
                givenUp,
                loads.getOrDefault(id, LoadChange.NONE),
                balances.getOrDefault(id, ""));
        rows.merge(identity, row, Row::plus);
      }
    }
    return new Fairness(List.copyOf(rows.values()));
  }

  /** Gains count, as negative points. */
  public Spread thisWeek(boolean commuters) {
    return Spread.of(group(commuters).mapToLong(row -> row.givenUp().points()));
  }

  public Spread thisQuarter(boolean commuters) {
    return Spread.of(group(commuters).mapToLong(row -> row.givenUp().inWeeks(QUARTER)));
  }

  public LoadChange load(boolean commuters) {
    return group(commuters).map(Row::load).reduce(LoadChange.NONE, LoadChange::plus);
  }

  /** The most by which one person's figure has grown. */
  public int mostAdded(ToIntFunction<Load> figure) {
    return rows.stream()
        .mapToInt(
            row -> figure.applyAsInt(row.load().settled()) - figure.applyAsInt(row.load().alone()))
        .reduce(0, Math::max);
  }

  /** A group's figure for its average member, such as 0.68. */
  public String perPerson(double sum, boolean commuters) {
    return String.format(Locale.ROOT, "%.2f", sum / Math.max(1, group(commuters).count()));
  }

  private Stream<Row> group(boolean commuters) {
    return rows.stream().filter(row -> row.givenUp().commutes() == commuters);
  }
}
