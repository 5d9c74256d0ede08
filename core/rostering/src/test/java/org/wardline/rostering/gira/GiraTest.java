package org.wardline.rostering.gira;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.rostering.model.RandomModels.bruteForce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.RandomModels;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.Succession;
import org.wardline.rostering.search.LossLimits;
import org.wardline.rostering.search.OutsidePrices;

class GiraTest {
  private static final Restarts EAGER = new Restarts(1, 2, 2);
  private static final long PLENTY = 100_000_000;

  /** A rule that GIRA can know nothing about, and that each further shift satisfies or breaks. */
  private record EvenShifts() implements PersonRule {
    @Override
    public int units(long[] schedule) {
      return Arrays.stream(schedule).mapToInt(Long::bitCount).sum() % 2;
    }
  }

  @Example
  void agreesWithBruteForceOnWhetherThereIsASolution() {
    List<SearchOutcome> outcomes = new ArrayList<>();
    for (long seed = 0; seed < 400; seed++) {
      Model model = seed % 2 == 0 ? tight(seed) : new RandomModels(seed, 3, 3, 1).model();
      Evaluation best = bruteForce(model, any -> true);
      Gira gira = new Gira(model, seed % 4 < 2 ? EAGER : Restarts.NEVER);
      outcomes.add(gira.solve(best.score(), PLENTY, seed));
      if (best.keepsAllHardRules()) {
        assertThat(outcomes).as("seed %d", seed).endsWith(SearchOutcome.SOLVED);
        assertThat(model.evaluate(gira.solution())).isEqualTo(best);
      }
      long unreachable = best.keepsAllHardRules() ? best.score() + 1 : Long.MIN_VALUE;
      assertThat(gira.solve(unreachable, PLENTY, seed)).isEqualTo(SearchOutcome.IMPOSSIBLE);
    }
    assertThat(Collections.frequency(outcomes, SearchOutcome.SOLVED)).isBetween(80, 320);
  }

  @Property(seed = "1", tries = 150)
  void constraintsAreAddedAndRemoved(@ForAll long seed) {
    Model model = tight(seed);
    Gira gira = new Gira(model, EAGER);
    for (int barred : new int[] {0, 1, model.slots()}) {
      boolean possible =
          bruteForce(
                  model, schedules -> barred == model.slots() || !model.works(schedules[0], barred))
              .keepsAllHardRules();
      AddedConstraints added =
          AddedConstraints.gapsUpTo(0)
              .barring((place, value) -> value == 0 && place.slot() == barred);
      assertThat(gira.solveAll(added, PLENTY))
          .isEqualTo(possible ? SearchOutcome.SOLVED : SearchOutcome.IMPOSSIBLE);
    }
  }

  @Property(seed = "2", tries = 60)
  void leavesTheFewestGaps(@ForAll long seed) {
    Model model = new RandomModels(seed, 2, 2, 2).model();
    Evaluation found = model.evaluate(new Gira(model, EAGER).best(60_000, seed));
    assertThat(HardCost.of(found)).isEqualTo(HardCost.of(bruteForce(model, any -> true)));
  }

  @Property(seed = "3", tries = 30)
  void aDescentKeepsItsLossLimitsAndLeavesThePricesInStep(@ForAll long seed) {
    Model model = new RandomModels(seed, 6, 5, 2).model();
    Gira gira = new Gira(model, EAGER);
    long[][] from = gira.best(20_000, seed);
    long[][] held = Arrays.stream(from).map(long[]::clone).toArray(long[][]::new);
    OutsidePrices outsidePrices =
        new OutsidePrices() {
          @Override
          public int priceGroup(int person) {
            return 0;
          }

          @Override
          public double change(int person, int slot, boolean works) {
            assertThat(model.works(held[person], slot)).isNotEqualTo(works);
            held[person][slot / 2] ^= 1L << (slot % 2);
            return (works ? 40 : -40) * ((person + slot) % 3);
          }
        };
    long[][] to =
        gira.searchAtPrices(
            from, new LossLimits(12, person -> 5), outsidePrices, 1, 0, 5_000, seed);

    assertThat(held).isDeepEqualTo(to);
    assertThat(HardCost.of(model.evaluate(to)))
        .isLessThanOrEqualTo(HardCost.of(model.evaluate(from)));
    assertThat(model.evaluate(to).score())
        .isGreaterThanOrEqualTo(model.evaluate(from).score() - 12);
    for (int person = 0; person < model.people(); person++) {
      assertThat(model.evaluate(person, to[person]).score())
          .isGreaterThanOrEqualTo(model.evaluate(person, from[person]).score() - 5);
    }
  }

  @Example
  void stopsAtItsBudget() {
    Model.Builder pigeons = new Model.Builder(14, 15, 1);
    for (int person = 0; person < 14; person++) {
      TotalLimit once = TotalLimit.atMost(1, new ShiftsWorked(SlotSelection.all(15)));
      pigeons.add(person, new Constraint("once", once, Penalty.BREACH));
      for (int slot = 0; slot < 15; slot++) {
        pigeons.allow(person, slot, 1);
      }
    }
    IntStream.range(0, 15).forEach(slot -> pigeons.add(slot, Post.exactly(0, 1)));
    Model model = pigeons.build();
    Gira gira = new Gira(model, EAGER);

    assertThat(gira.solve(0, 10_000, 1)).isEqualTo(SearchOutcome.UNDECIDED);
    assertThat(gira.checks()).isBetween(10_000L, 10_100L);
    assertThat(model.evaluate(gira.best(10_000, 1))).isEqualTo(new Evaluation(0, 1, 0, 0));
  }

  @Example
  void theCutoffGrowsByFAfterNSearches() {
    assertThat(LongStream.range(0, 7).map(new Restarts(4, 3, 1.5)::cutoffAfter))
        .containsExactly(4L, 4L, 4L, 6L, 6L, 6L, 9L);
  }

  /** Exact demand, and only hard rules: forward checking and backjumping decide these. */
  private static Model tight(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int people = 3;
    int days = 4;
    SlotSelection all = SlotSelection.all(days);
    Model.Builder model = new Model.Builder(people, days, 1);
    for (int slot = 0; slot < days; slot++) {
      model.add(slot, Post.exactly(0, 1));
      model.add(slot, Post.exactly(1, random.nextInt(3) / 2));
      for (int person = 0; person < people; person++) {
        model.allow(person, slot, Math.min(3, random.nextInt(8)));
        model.addPoints(person, slot, random.nextInt(9));
      }
    }
    List<Integer> weights = random.ints(people, -1, 2).boxed().toList();
    CrewRule crew = new CrewRule("crew", weights, random.nextInt(2), Penalty.BREACH);
    IntStream.range(0, days).forEach(slot -> model.add(slot, crew));
    for (int person = 0; person < people; person++) {
      PersonRule rule =
          switch (random.nextInt(5)) {
            case 0 -> new EvenShifts();
            case 1 -> new MinRun(all, true, 2, 0);
            case 2 -> new Succession(all, 1, 1, random.nextBoolean() ? 1 : 0);
            default -> new TotalLimit(new ShiftsWorked(all), 0, 1 + random.nextInt(3), 1);
          };
      model.add(person, new Constraint("ceiling", rule, Penalty.BREACH));
      TotalLimit floor = TotalLimit.atLeast(random.nextInt(3), new ShiftsWorked(all));
      model.add(person, new Constraint("floor", floor, Penalty.SHORTFALL));
    }
    return model.build();
  }
}
