package org.wardline.rostering.odds;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.RandomModels;
import org.wardline.rostering.odds.RosterOdds.Pass;
import org.wardline.rostering.planner.LegalSchedules;
import org.wardline.rostering.rules.OneShiftADay;
import org.wardline.rostering.search.LegalCrews;
import org.wardline.rostering.search.LossLimits;

class OddsTest {
  private static final double POINT_PRICE = 0.2;
  private static final double CLOSE = 0.02;

  @Property(tries = 200, seed = "1")
  void aPersonsOddsAreTheSumOverEveryLegalSchedule(@ForAll long seed) {
    Model model = new RandomModels(seed, 1, 4, 2).model();
    Random random = new Random(seed);
    List<long[]> legal = RandomModels.legalSchedules(model, 0);
    long[] given = legal.get(random.nextInt(legal.size()));
    double[] gains = random.doubles(model.slots(), -3, 3).toArray();
    Sums sums = new Sums(gains);
    for (long[] schedule : legal) {
      if (model.constraints(0).stream()
          .allMatch(
              it ->
                  !it.penalty().isHard() || it.rule().units(schedule) <= it.rule().units(given))) {
        long wishes =
            IntStream.range(0, model.slots())
                .filter(slot -> model.works(schedule, slot))
                .map(slot -> model.points(0, slot))
                .sum();
        sums.add(slot -> model.works(schedule, slot), wishes - model.evaluate(0, schedule).score());
      }
    }

    LegalSchedules schedules =
        requireNonNull(LegalSchedules.around(model, 0, given, EndPrice.NONE));
    ScheduleOdds odds = new ScheduleOdds(List.of(schedules), model.days(), model.shifts());
    double[] added = gains.clone();
    odds.weigh(schedules, POINT_PRICE, added);

    sums.check(added, odds.expectedPenalty(), slot -> true);
  }

  @Property(tries = 200, seed = "1")
  void aCrewsOddsAreTheSumOverEveryCrewThatIsNoWorse(@ForAll long seed) {
    RandomModels models = new RandomModels(seed, 7, 1, 1);
    Model model = models.model();
    long[][] given = models.roster(model);
    Evaluation standing = Crew.of(model, given, 0).evaluate().hardLevels();
    long size = IntStream.range(0, 7).filter(person -> given[person][0] != 0).count();
    double[] gains = new Random(seed).doubles(7, -3, 3).toArray();
    Sums sums = new Sums(gains);
    for (int set = 0; set < 1 << 7; set++) {
      int crew = set;
      long[][] roster =
          IntStream.range(0, 7)
              .mapToObj(person -> new long[] {crew >> person & 1})
              .toArray(long[][]::new);
      if (Math.abs(Integer.bitCount(crew) - size) <= 2
          && IntStream.range(0, 7).allMatch(it -> roster[it][0] == 0 || model.mayWork(it, 0))) {
        Evaluation evaluation = Crew.of(model, roster, 0).evaluate();
        if (evaluation.hardLevels().compareTo(standing) <= 0) {
          sums.add(person -> roster[person][0] != 0, -evaluation.score());
        }
      }
    }

    double[] added = gains.clone();
    double lost =
        new CrewOdds(requireNonNull(LegalCrews.around(model, 0, given)), 7)
            .weigh(POINT_PRICE, added);

    sums.check(added, lost, person -> model.mayWork(person, 0));
  }

  @Example
  void aSeatIsWorthWhatTheWardLosesWithoutItUntilTheRangeIsUsedUp() {
    assertThat(weighed(100).worth(0, 0)).isCloseTo(30, within(2.0));
    assertThat(weighed(100).likeliest()).isEqualTo(new long[][] {{0}, {1}});
    assertThat(weighed(10).likeliest()).isEqualTo(new long[][] {{1}, {0}});
  }

  @Example
  void aRangeWithRoomForOneAndAHalfWishesLosesTheOneWhoseSeatIsDearerAndStaysSo() {
    RosterOdds odds = odds(150, 100, 200, 260);
    for (int pass = 0; pass < 200; pass++) {
      odds.weigh(new Pass(1, 2, 0.1, 0));
      if (pass >= 100) {
        assertThat(odds.likeliest()).isEqualTo(new long[][] {{1, 0}, {0, 1}});
      }
    }
  }

  private static RosterOdds weighed(long range) {
    RosterOdds odds = odds(range, 30, 50);
    for (int pass = 0; pass < 100; pass++) {
      if (pass < 60) {
        odds.weigh(new Pass(1, 2, 0.01, 0));
      } else {
        odds.decide(new Pass(1, 2, 0.01, range > 30 ? 0 : 0.3));
      }
    }
    return odds;
  }

  /** One place a day. Person 0 holds each and earns the wish on it, but must pay for the seat. */
  private static RosterOdds odds(long range, int wish, double... seatPrices) {
    int days = seatPrices.length;
    Model.Builder builder = new Model.Builder(2, days, 1);
    long[][] held = new long[2][days];
    for (int day = 0; day < days; day++) {
      builder.add(day, Post.exactly(0, 1));
      builder.allow(0, day, 1);
      builder.allow(1, day, 1);
      builder.addPoints(0, day, wish);
      held[0][day] = 1;
    }
    for (int person = 0; person < 2; person++) {
      builder.add(person, new Constraint("a day", new OneShiftADay(), Penalty.BREACH));
    }
    RosterOdds odds =
        requireNonNull(
            RosterOdds.around(builder.build(), EndPrice.none(2), held, LossLimits.of(range)));
    for (int day = 0; day < days; day++) {
      odds.setOutsidePrice(0, day, seatPrices[day]);
    }
    return odds;
  }

  /** The weights of sets of choices, summed one set at a time. */
  private static final class Sums {
    private final double[] gains;
    private final double[] with;
    private double all;
    private double lost;

    Sums(double[] gains) {
      this.gains = gains;
      with = new double[gains.length];
    }

    void add(IntPredicate chosen, long penalty) {
      int[] choices = IntStream.range(0, gains.length).filter(chosen).toArray();
      double weight =
          Math.exp(
              IntStream.of(choices).mapToDouble(it -> gains[it]).sum()
                  - POINT_PRICE * (double) penalty);
      IntStream.of(choices).forEach(it -> with[it] += weight);
      all += weight;
      lost += weight * (double) penalty;
    }

    void check(double[] added, double expectedPenalty, IntPredicate asked) {
      IntStream.range(0, gains.length)
          .filter(asked)
          .forEach(
              it ->
                  assertThat(1 / (1 + Math.exp(-gains[it] - added[it])))
                      .isCloseTo(with[it] / all, within(CLOSE / 4)));
      assertThat(expectedPenalty).isCloseTo(lost / all, within(CLOSE * (1 + lost / all)));
    }
  }
}
