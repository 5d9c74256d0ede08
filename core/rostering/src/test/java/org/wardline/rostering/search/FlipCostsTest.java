package org.wardline.rostering.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.RandomModels;

class FlipCostsTest {
  private static final int PEOPLE = 8;
  private static final int DAYS = 3;
  private static final int POINT_PRICE = 2;
  private static final int LOSS_LIMIT = 5;
  private static final int EXCESS_PRICE = 7;

  /** Two price groups, and every third person in neither. */
  private static final OutsidePrices PRICES =
      new OutsidePrices() {
        @Override
        public int priceGroup(int person) {
          return person % 3 - 1;
        }

        @Override
        public double change(int person, int slot, boolean works) {
          return priceGroup(person) == NO_GROUP
              ? 0
              : (works ? 3 : -3) * ((person * 7 + slot * 3) % 11);
        }
      };

  @Property(tries = 200, seed = "1")
  void aFlipCostsTheCheapestLegalFlipOrSwapAsTheModelEvaluatesIt(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int shifts) {
    Model model = new RandomModels(seed, PEOPLE, DAYS, shifts).model();
    Annealer annealer = new Annealer(model);
    long[][] roster = annealer.cool(new long[PEOPLE][DAYS], 5, 1, 3_000, seed);
    Assume.that(model.evaluate(roster).keepsAllHardRules());

    double[][] flipCosts =
        annealer.flipCosts(roster, LossLimits.of(LOSS_LIMIT), PRICES, POINT_PRICE, EXCESS_PRICE);

    double[][] expected = new double[PEOPLE][model.slots()];
    Arrays.stream(expected).forEach(ofPerson -> Arrays.fill(ofPerson, Double.POSITIVE_INFINITY));
    neighbours(model, roster).forEach(next -> note(expected, model, roster, next));
    assertThat(flipCosts).isDeepEqualTo(expected);
  }

  private static List<long[][]> neighbours(Model model, long[][] roster) {
    List<long[][]> all = new ArrayList<>();
    for (int one = 0; one < PEOPLE; one++) {
      for (int slot = 0; slot < model.slots(); slot++) {
        long[][] flipped = copy(roster);
        model.toggle(flipped[one], slot);
        all.add(flipped);
      }
      for (int other = 0; other < one; other++) {
        for (int days = 1;
            days < 1 << DAYS && PRICES.priceGroup(one) != PRICES.priceGroup(other);
            days++) {
          long[][] swapped = copy(roster);
          for (int rest = days; rest != 0; rest &= rest - 1) {
            int day = Integer.numberOfTrailingZeros(rest);
            swapped[one][day] = roster[other][day];
            swapped[other][day] = roster[one][day];
          }
          all.add(swapped);
        }
      }
    }
    return all;
  }

  private static void note(double[][] least, Model model, long[][] roster, long[][] next) {
    record Flip(int person, int slot, double price) {}
    Evaluation evaluation = model.evaluate(next);
    boolean legal = evaluation.keepsAllHardRules();
    List<Flip> flips = new ArrayList<>();
    for (int person = 0; person < PEOPLE; person++) {
      for (int slot = 0; slot < model.slots(); slot++) {
        boolean works = model.works(next[person], slot);
        if (works != model.works(roster[person], slot)) {
          legal &= model.mayWork(person, slot);
          flips.add(new Flip(person, slot, PRICES.change(person, slot, works)));
        }
      }
    }
    long lost = model.evaluate(roster).score() - evaluation.score();
    double price =
        flips.stream().mapToDouble(Flip::price).sum()
            + (double) (POINT_PRICE * lost + EXCESS_PRICE * Math.max(0, lost - LOSS_LIMIT));
    for (Flip flip : flips) {
      if (legal && PRICES.priceGroup(flip.person()) != OutsidePrices.NO_GROUP) {
        double[] ofPerson = least[flip.person()];
        ofPerson[flip.slot()] = Math.min(ofPerson[flip.slot()], price - flip.price());
      }
    }
  }

  private static long[][] copy(long[][] roster) {
    return Arrays.stream(roster).map(long[]::clone).toArray(long[][]::new);
  }
}
