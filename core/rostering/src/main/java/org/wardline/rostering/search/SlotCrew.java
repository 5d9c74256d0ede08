package org.wardline.rostering.search;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/** One slot's crew during a search, and what its posts and crew rules charge for it. */
final class SlotCrew {
  static final int NOBODY = -1;

  private final CrewKinds kinds;
  private final CostCache cache;
  private final int[] kindOf;

  /** A random number for each kind. A crew's cache key is their sum, which one addition updates. */
  private final long[] salts;

  private final int[] counts;
  private final long emptyKey;
  private long key;
  private long cost;

  SlotCrew(Model model, int slot, CostCache cache) {
    this.cache = cache;
    kinds = new CrewKinds(model, slot);
    kindOf = kinds.kindOfEach();
    counts = new int[kinds.count()];
    SeededRandom random = new SeededRandom(slot);
    emptyKey = random.next();
    salts = new long[counts.length];
    Arrays.setAll(salts, kind -> random.next());
  }

  void load(ScheduleBits schedules, int slot) {
    Arrays.fill(counts, 0);
    key = emptyKey;
    for (int person = 0; person < kindOf.length; person++) {
      if (schedules.works(person, slot)) {
        counts[kindOf[person]]++;
        key += salt(person);
      }
    }
    cost = costWith(NOBODY, NOBODY);
  }

  /** Whether one person more or fewer, with no other change, is bound to break a hard rule. */
  boolean hasFixedSize() {
    return kinds.hasFixedSize() && cost < PackedCost.HARD;
  }

  /** The change in cost if one person left and another came. Either may be {@link #NOBODY}. */
  long change(int leaving, int coming) {
    return costWith(leaving, coming) - cost;
  }

  void replace(int leaving, int coming) {
    cost = costWith(leaving, coming);
    key += salt(coming) - salt(leaving);
    count(leaving, coming);
  }

  private long costWith(int leaving, int coming) {
    long newKey = key + salt(coming) - salt(leaving);
    long known = cache.get(newKey);
    return known != CostCache.MISSING ? known : cache.put(newKey, evaluate(leaving, coming));
  }

  private long salt(int person) {
    return person == NOBODY ? 0 : salts[kindOf[person]];
  }

  private void count(int fewer, int more) {
    if (fewer != NOBODY) {
      counts[kindOf[fewer]]--;
    }
    if (more != NOBODY) {
      counts[kindOf[more]]++;
    }
  }

  private long evaluate(int leaving, int coming) {
    count(leaving, coming);
    long sum = kinds.cost(counts);
    count(coming, leaving);
    return sum;
  }
}
