package org.wardline.bench.paper;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.wardline.bench.start.SingleWeek;
import org.wardline.events.PoolSearch;
import org.wardline.events.PoolSearched;
import org.wardline.events.ProtocolOptions;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.compare.ProtocolResult;

/** The claims about protocols. Runs are compared seed by seed, from the same own best rosters. */
final class ProtocolClaims {
  private record Run(ProtocolResult result, List<PoolSearched> searches) {
    double total() {
      return (double) result.total();
    }

    /** The first iteration at whose end the total was this low. */
    int iterationsTo(double total) {
      return result.progress().stream()
          .filter(step -> (double) step.total() <= total)
          .findFirst()
          .orElseThrow()
          .iteration();
    }

    /** The central agent's trials up to then. */
    double trialsTo(double total) {
      int last = iterationsTo(total);
      return searches.stream()
          .filter(search -> search.getIteration() <= last)
          .mapToDouble(search -> (double) requireNonNull(search.getWork()))
          .sum();
    }
  }

  private record Seed(
      Run pool, Run complete, Run unsteered, Run inTurn, Run concurrent, Run managers) {}

  private final List<Seed> seeds;

  private ProtocolClaims(WeekInput week, int count) {
    seeds = LongStream.rangeClosed(1, count).mapToObj(seed -> runAll(week, seed)).toList();
  }

  static void print(WeekInput week, int seeds) {
    System.out.printf("%n%d wards: mean (least to most) of %d seeds%n", week.wards().size(), seeds);
    new ProtocolClaims(week, seeds).print();
  }

  private void print() {
    percent("local search: trials, of complete search's", it -> trialsRatio(it.pool, it.complete));
    percent("local search: total below complete search's", it -> below(it.pool, it.complete));
    percent("steering: total below unsteered", it -> below(it.pool, it.unsteered));
    percent("synchronized: busy", it -> it.inTurn.result.busy());
    percent("concurrent: busy", it -> it.concurrent.result.busy());
    percent("resource managers: busy", it -> it.managers.result.busy());
    percent("concurrent: fewer iterations", it -> fewerIterations(it.concurrent, it.inTurn));
    percent("concurrent: total below synchronized", it -> below(it.concurrent, it.inTurn));
    percent("managers: fewer iterations", it -> fewerIterations(it.managers, it.concurrent));
    percent("managers: total below concurrent", it -> below(it.managers, it.concurrent));
  }

  private static double below(Run one, Run other) {
    return 1 - one.total() / other.total();
  }

  // Effort is counted up to the lowest total that both runs reach.
  private static double trialsRatio(Run one, Run other) {
    double total = Math.max(one.total(), other.total());
    return one.trialsTo(total) / other.trialsTo(total);
  }

  private static double fewerIterations(Run one, Run other) {
    double total = Math.max(one.total(), other.total());
    return 1 - (double) one.iterationsTo(total) / other.iterationsTo(total);
  }

  private void percent(String measure, ToDoubleFunction<Seed> share) {
    DoubleSummaryStatistics all = seeds.stream().mapToDouble(share).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "  %-46s %4.0f%% (%.0f to %.0f)%n",
        measure,
        100 * all.getAverage(),
        100 * all.getMin(),
        100 * all.getMax());
  }

  private static Seed runAll(WeekInput week, long seed) {
    return new Seed(
        run(week, seed, ProtocolName.POOL, ProtocolOptions.newBuilder()),
        run(
            week,
            seed,
            ProtocolName.POOL,
            ProtocolOptions.newBuilder().setPoolSearch(PoolSearch.COMPLETE)),
        run(week, seed, ProtocolName.POOL, ProtocolOptions.newBuilder().setSteering(false)),
        run(week, seed, ProtocolName.SYNCHRONIZED, ProtocolOptions.newBuilder()),
        run(week, seed, ProtocolName.CONCURRENT, ProtocolOptions.newBuilder()),
        run(week, seed, ProtocolName.RESOURCE_MANAGERS, ProtocolOptions.newBuilder()));
  }

  private static Run run(
      WeekInput week, long seed, ProtocolName protocol, ProtocolOptions.Builder options) {
    SettledWeek settled =
        SingleWeek.negotiate(
            week, SingleWeek.terms(protocol.text(), seed).setOptions(options.build()));
    return new Run(
        ProtocolResult.of(settled), SettledWeek.bodies(settled.events(), PoolSearched.class));
  }
}
