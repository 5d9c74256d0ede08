package org.wardline.rostering.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.TaskMatcher;

/**
 * One slot's crew during a search, and what its posts and crew rules charge for it.
 *
 * <p>People with the same tasks and the same weights in every rule are of one kind, and the charge
 * depends only on how many of each kind there are. Nobody holds a task, so a move is open whenever
 * some matching to the tasks allows it.
 */
final class SlotCrew {
  static final int NOBODY = -1;

  private record PersonKind(long tasks, List<Integer> weights) {}

  private final Post[] posts;
  private final CrewRule[] rules;
  private final TaskMatcher matcher;
  private final CostCache cache;
  private final int[] kindOf;
  private final PersonKind[] kinds;

  /** A random number for each kind. A crew's cache key is their sum, which one addition updates. */
  private final long[] salts;

  private final int[] counts;
  private final long emptyKey;
  private long key;
  private long cost;

  SlotCrew(Model model, int slot, CostCache cache) {
    this.cache = cache;
    posts = model.posts(slot).toArray(Post[]::new);
    rules = model.crewRules(slot).toArray(CrewRule[]::new);
    kindOf = new int[model.people()];
    Map<PersonKind, Integer> numbers = new LinkedHashMap<>();
    for (int person = 0; person < kindOf.length; person++) {
      List<Integer> weights = new ArrayList<>();
      for (CrewRule rule : rules) {
        weights.add(rule.weights().get(person));
      }
      PersonKind kind = new PersonKind(model.tasks(person, slot), weights);
      kindOf[person] = numbers.computeIfAbsent(kind, unseen -> numbers.size());
    }
    kinds = numbers.keySet().toArray(PersonKind[]::new);
    matcher =
        new TaskMatcher(
            model.posts(slot), Arrays.stream(kinds).mapToLong(PersonKind::tasks).toArray());
    counts = new int[kinds.length];
    SeededRandom random = new SeededRandom(slot);
    emptyKey = random.next();
    salts = new long[kinds.length];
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
    for (Post post : posts) {
      if (post.min() < post.max()
          || !post.tiers().stream().allMatch(tier -> tier.ifEmpty().isHard())
          || !post.over().isHard()) {
        return false;
      }
    }
    return cost < PackedCost.HARD;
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
    matcher.match(counts);
    long sum = 0;
    for (int i = 0; i < posts.length; i++) {
      int left = matcher.filled(i);
      for (Post.Tier tier : posts[i].tiers()) {
        sum = PackedCost.plus(sum, tier.ifEmpty(), Math.max(0, tier.places() - left));
        left = Math.max(0, left - tier.places());
      }
      sum = PackedCost.plus(sum, posts[i].over(), Math.max(0, matcher.filled(i) - posts[i].max()));
    }
    for (int i = 0; i < rules.length; i++) {
      int weight = 0;
      for (int kind = 0; kind < kinds.length; kind++) {
        weight += counts[kind] * kinds[kind].weights.get(i);
      }
      sum = PackedCost.plus(sum, rules[i].penalty(), rules[i].unitsAt(weight));
    }
    count(coming, leaving);
    return sum;
  }
}
