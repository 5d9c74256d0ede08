package org.wardline.rostering.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.RandomModels;

/** Up to 30 types of shift, so that schedules both fit one window and span several. */
class AnnealerTest {
  private static final int PEOPLE = 6;

  /** Charges for each slot held, and keeps its own copy of who holds what. */
  private static final class RecordedPrices implements OutsidePrices {
    final long[][] schedules = new long[PEOPLE][];
    final Model model;
    double total;

    RecordedPrices(Model model, long[][] start) {
      this.model = model;
      for (int person = 0; person < PEOPLE; person++) {
        schedules[person] = start[person].clone();
      }
    }

    @Override
    public int priceGroup(int person) {
      return person % 3;
    }

    @Override
    public double change(int person, int slot, boolean works) {
      if (model.works(schedules[person], slot) == works) {
        throw new AssertionError("Told of a change that is none");
      }
      schedules[person][slot / model.shifts()] ^= 1L << (slot % model.shifts());
      double price = (works ? 3 : -3) * ((person * 7 + slot * 3) % 11);
      total += price;
      return price;
    }
  }

  @Property(tries = 60, seed = "1")
  void aHotSearchKeepsTheHardLevelsTheLossLimitsAndThePricesInStep(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int shifts,
      @ForAll @IntRange(min = 7, max = 17) int days) {
    Model model = new RandomModels(seed, PEOPLE, days, shifts).model();
    // End prices steer the search, but a gain in them must pay for no loss.
    EndPrice lastDay = seed % 2 == 0 ? EndPrice.NONE : schedule -> schedule[days - 1] == 0 ? 0 : 60;
    long[][] start = new Annealer(model).cool(new long[PEOPLE][days], 5, 1, 10_000, seed);
    Annealer annealer = new Annealer(model, Collections.nCopies(PEOPLE, lastDay));
    RecordedPrices prices = new RecordedPrices(model, start);

    long[][] end =
        annealer.searchAtPrices(start, new LossLimits(40, p -> 15), prices, 1, 50, 5_000, seed);

    Evaluation before = model.evaluate(start);
    Evaluation after = model.evaluate(end);
    assertThat(after.breaches()).isZero();
    assertThat(after.plus(new Evaluation(0, 0, 0, 40))).isLessThanOrEqualTo(before);
    assertThat(after.score()).isGreaterThanOrEqualTo(before.score() - 40);
    for (int person = 0; person < PEOPLE; person++) {
      assertThat(model.evaluate(person, end[person]).score())
          .isGreaterThanOrEqualTo(model.evaluate(person, start[person]).score() - 15);
    }
    assertThat(prices.schedules).isDeepEqualTo(end);
  }

  @Property(tries = 40, seed = "1")
  void aDescentNeverCostsMoreAndNoCacheChangesIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int shifts,
      @ForAll @IntRange(min = 7, max = 17) int days) {
    Model model = new RandomModels(seed, PEOPLE, days, shifts).model();
    Annealer used = new Annealer(model);
    long[][] start = used.cool(new long[PEOPLE][days], 5, 1, 10_000, seed);
    RecordedPrices prices = new RecordedPrices(model, start);

    long[][] end = used.searchAtPrices(start, LossLimits.UNLIMITED, prices, 2, 0, 5_000, seed);

    Evaluation charged =
        model.evaluate(end).plus(new Evaluation(0, 0, 0, (long) (-prices.total / 2)));
    assertThat(charged).isLessThanOrEqualTo(model.evaluate(start));
    RecordedPrices again = new RecordedPrices(model, start);
    assertThat(
            new Annealer(model)
                .searchAtPrices(start, LossLimits.UNLIMITED, again, 2, 0, 5_000, seed))
        .isDeepEqualTo(end);
  }
}
