package org.wardline.rostering.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/**
 * Everybody's schedule as one bit for each slot, and what the person rules and the end price charge
 * for it.
 *
 * <p>A move reads and flips a <em>window</em>: the 64 slots from some base. So one operation
 * handles the slots of several days. A week of up to nine types of shift fits one word, which then
 * serves as its own cache key.
 */
final class ScheduleBits {
  private static final int LOG2_LARGEST_CACHE = 15;

  /**
   * In a week. Every ward holds its cache while the others bid, so a larger one costs much memory.
   */
  private static final int CACHED_PER_PERSON = 512;

  private final Model model;

  /** How many longs each person has in {@link #worked} and {@link #barred}. */
  private final int words;

  private final long[] worked;
  private final long[] barred;
  private final Constraint[][] constraints;
  private final EndPrice[] endPrices;

  /**
   * A random number for each person's rules. People with equal rules share it, and so share cached
   * costs.
   */
  private final long[] salts;

  /** Empty for a horizon of a week, whose few schedules are nearly always in the cache. */
  private final RuleTally[] tallies;

  private final long[] costs;
  private final int[] endPricesNow;
  private final long[] scratch;
  private final CostCache cache;

  ScheduleBits(Model model, List<EndPrice> endPrices) {
    this.model = model;
    this.endPrices = endPrices.toArray(EndPrice[]::new);
    endPricesNow = new int[model.people()];
    int people = model.people();
    // The spare word lets a window start at any slot.
    words = model.slots() <= Long.SIZE ? 1 : model.slots() / Long.SIZE + 2;
    worked = new long[people * words];
    barred = new long[people * words];
    constraints = new Constraint[people][];
    salts = new long[people];
    costs = new long[people];
    scratch = new long[model.days()];
    tallies = new RuleTally[model.days() > Annealer.WEEK ? people : 0];
    Arrays.setAll(tallies, person -> new RuleTally(model, person));
    cache = new CostCache(log2CacheSize(model));
    Map<List<Object>, Long> saltOfRules = new HashMap<>();
    SeededRandom random = new SeededRandom(0);
    for (int person = 0; person < people; person++) {
      constraints[person] = model.constraints(person).toArray(Constraint[]::new);
      salts[person] =
          saltOfRules.computeIfAbsent(
              List.of(model.constraints(person), endPrices.get(person)), rules -> random.next());
      for (int slot = 0; slot < model.slots(); slot++) {
        // A shift is taken modulo 64, so this is the bit of the slot within its word.
        barred[person * words + slot / Long.SIZE] |= model.mayWork(person, slot) ? 0 : 1L << slot;
      }
    }
  }

  private static int log2CacheSize(Model model) {
    int wanted = Math.max(1, model.people()) * CACHED_PER_PERSON;
    int log2 = Integer.SIZE - Integer.numberOfLeadingZeros(wanted - 1);
    return model.days() > Annealer.WEEK ? LOG2_LARGEST_CACHE : Math.min(LOG2_LARGEST_CACHE, log2);
  }

  void load(long[][] schedules) {
    Arrays.fill(worked, 0);
    for (int person = 0; person < schedules.length; person++) {
      for (int day = 0; day < scratch.length; day++) {
        toggle(person, day * model.shifts(), schedules[person][day]);
      }
      if (tallies.length > 0) {
        tallies[person].load(schedules[person]);
      }
      costs[person] = evaluate(person, 0, 0, PackedCost.LARGEST);
      endPricesNow[person] = endPriceWith(person, 0, 0);
    }
  }

  void copyTo(long[][] schedules) {
    for (int person = 0; person < schedules.length; person++) {
      unpack(person, schedules[person]);
    }
  }

  /** The window of the slots that the person works. Bit 0 is the slot at the base. */
  long worked(int person, int base) {
    return window(worked, person, base);
  }

  boolean works(int person, int slot) {
    return (worked(person, slot) & 1) != 0;
  }

  /** The window of the slots that the person may not work. */
  long barred(int person, int base) {
    return window(barred, person, base);
  }

  /** The slots of a window that these two cannot swap, as the one who would get them is barred. */
  long barredFromSwap(int one, int other, int base) {
    long held = worked(one, base);
    return (held & barred(other, base)) | (~held & barred(one, base));
  }

  long cost(int person) {
    return costs[person];
  }

  /**
   * What the person's rules would charge with these slots flipped. On a long horizon, a first
   * breach ends the count, as no move may make one.
   */
  long costWith(int person, int base, long flips) {
    long key = words == 1 ? keyOfOneWord(person, base, flips) : keyOfManyWords(person, base, flips);
    boolean stopsAtBreach = tallies.length > 0 && costs[person] < PackedCost.BREACH;
    // Costs that stop short are kept apart from whole ones.
    key = stopsAtBreach ? ~key : key;
    long cost = cache.get(key);
    return cost != CostCache.MISSING
        ? cost
        : cache.put(
            key,
            evaluate(person, base, flips, stopsAtBreach ? PackedCost.BREACH : PackedCost.LARGEST));
  }

  /** The points by which flipping these slots would raise the end price. */
  int endPriceChange(int person, int base, long flips) {
    return endPriceWith(person, base, flips) - endPricesNow[person];
  }

  private int endPriceWith(int person, int base, long flips) {
    if (endPrices[person].equals(EndPrice.NONE)) {
      return 0;
    }
    unpackWith(person, base, flips);
    return endPrices[person].of(scratch);
  }

  void flip(int person, int base, long flips, long newCost) {
    endPricesNow[person] = endPriceWith(person, base, flips);
    toggle(person, base, flips);
    costs[person] = newCost;
    if (tallies.length > 0) {
      tallies[person].flip(base, flips);
    }
  }

  /**
   * Multiplying by an odd number loses nothing, so two schedules under the same rules never share a
   * key. It also mixes all the bits into the high ones, by which the cache picks a cell.
   */
  private long keyOfOneWord(int person, int base, long flips) {
    long flipped = worked[person] ^ (flips << base);
    return (flipped + salts[person]) * SeededRandom.GOLDEN_GAMMA;
  }

  /** A hash of all the words. Two schedules share one about once in 2^64 pairs. */
  private long keyOfManyWords(int person, int base, long flips) {
    toggle(person, base, flips);
    long key = salts[person];
    for (int word = 0; word < words; word++) {
      key = SeededRandom.mix(key + worked[person * words + word]);
    }
    toggle(person, base, flips);
    return key;
  }

  private long evaluate(int person, int base, long flips, long most) {
    long cost =
        tallies.length > 0
            ? tallies[person].costWith(base, flips, most)
            : costOfWholeSchedule(person, base, flips);
    if (cost >= most) {
      return most;
    }
    int endPrice = endPriceWith(person, base, flips);
    return Math.min(
        most, cost + (endPrice == EndPrice.NEVER ? PackedCost.BREACH + endPrice : endPrice));
  }

  private long costOfWholeSchedule(int person, int base, long flips) {
    unpackWith(person, base, flips);
    long cost = 0;
    for (Constraint constraint : constraints[person]) {
      cost = PackedCost.plus(cost, constraint.penalty(), constraint.rule().units(scratch));
    }
    return cost;
  }

  private void unpackWith(int person, int base, long flips) {
    toggle(person, base, flips);
    unpack(person, scratch);
    toggle(person, base, flips);
  }

  private void unpack(int person, long[] schedule) {
    long oneDay = Bits.lowest(model.shifts());
    for (int day = 0; day < schedule.length; day++) {
      schedule[day] = worked(person, day * model.shifts()) & oneDay;
    }
  }

  private long window(long[] bits, int person, int base) {
    if (words == 1) {
      return bits[person] >>> base;
    }
    int at = person * words + base / Long.SIZE;
    return Bits.window(bits[at], bits[at + 1], base);
  }

  private void toggle(int person, int base, long flips) {
    int at = person * words + base / Long.SIZE;
    worked[at] ^= flips << base;
    if (words > 1) {
      worked[at + 1] ^= Bits.overflow(flips, base);
    }
  }
}
