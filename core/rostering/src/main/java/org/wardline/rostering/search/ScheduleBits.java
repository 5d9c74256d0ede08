package org.wardline.rostering.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;

/**
 * Everybody's schedule as one bit for each slot, and what the person rules charge for it.
 *
 * <p>A move reads and flips a <em>window</em>: the 64 slots from some base. A week of up to nine
 * types of shift fits one word, which then serves as its own memo key.
 */
final class ScheduleBits {
  private final Model model;
  private final int words;
  private final long[] worked;
  private final long[] barred;
  private final Constraint[][] constraints;
  private final long[] salts;
  private final long[] costs;
  private final long[] scratch;
  private final CostCache memo = new CostCache(15);

  ScheduleBits(Model model) {
    this.model = model;
    int people = model.people();
    // The spare word lets a window start at any slot.
    words = model.slots() <= Long.SIZE ? 1 : model.slots() / Long.SIZE + 2;
    worked = new long[people * words];
    barred = new long[people * words];
    constraints = new Constraint[people][];
    salts = new long[people];
    costs = new long[people];
    scratch = new long[model.days()];
    Map<List<Constraint>, Long> saltOfRules = new HashMap<>();
    SeededRandom dice = new SeededRandom(0);
    for (int person = 0; person < people; person++) {
      constraints[person] = model.constraints(person).toArray(Constraint[]::new);
      salts[person] = saltOfRules.computeIfAbsent(model.constraints(person), rules -> dice.next());
      for (int slot = 0; slot < model.slots(); slot++) {
        barred[person * words + slot / Long.SIZE] |= model.mayWork(person, slot) ? 0 : 1L << slot;
      }
    }
  }

  void load(long[][] schedules) {
    Arrays.fill(worked, 0);
    for (int person = 0; person < schedules.length; person++) {
      for (int day = 0; day < scratch.length; day++) {
        toggle(person, day * model.shifts(), schedules[person][day]);
      }
      costs[person] = costWith(person, 0, 0);
    }
  }

  void copyTo(long[][] schedules) {
    for (int person = 0; person < schedules.length; person++) {
      unpack(person, schedules[person]);
    }
  }

  long worked(int person, int base) {
    return window(worked, person, base);
  }

  long barred(int person, int base) {
    return window(barred, person, base);
  }

  long cost(int person) {
    return costs[person];
  }

  /** What the person's rules would charge with these slots flipped. */
  long costWith(int person, int base, long flips) {
    long key =
        words == 1
            ? ((worked[person] ^ (flips << base)) + salts[person]) * 0x9E3779B97F4A7C15L
            : longKey(person, base, flips);
    long cost = memo.get(key);
    return cost != CostCache.MISSING ? cost : memo.put(key, evaluate(person, base, flips));
  }

  void flip(int person, int base, long flips, long newCost) {
    toggle(person, base, flips);
    costs[person] = newCost;
  }

  private long longKey(int person, int base, long flips) {
    toggle(person, base, flips);
    long key = salts[person];
    for (int word = 0; word < words; word++) {
      key = SeededRandom.mix(key + worked[person * words + word]);
    }
    toggle(person, base, flips);
    return key;
  }

  private long evaluate(int person, int base, long flips) {
    toggle(person, base, flips);
    unpack(person, scratch);
    toggle(person, base, flips);
    long cost = 0;
    for (Constraint constraint : constraints[person]) {
      cost = PackedCost.plus(cost, constraint.penalty(), constraint.rule().units(scratch));
    }
    return cost;
  }

  private void unpack(int person, long[] schedule) {
    long oneDay = -1L >>> -model.shifts();
    for (int day = 0; day < schedule.length; day++) {
      schedule[day] = worked(person, day * model.shifts()) & oneDay;
    }
  }

  private long window(long[] bits, int person, int base) {
    if (words == 1) {
      return bits[person] >>> base;
    }
    int at = person * words + base / Long.SIZE;
    return bits[at] >>> base | bits[at + 1] << 1 << ~base;
  }

  private void toggle(int person, int base, long flips) {
    int at = person * words + base / Long.SIZE;
    worked[at] ^= flips << base;
    if (words > 1) {
      worked[at + 1] ^= flips >>> 1 >>> ~base;
    }
  }
}
