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
 * What one slot's posts and crew rules charge for a crew.
 *
 * <p>People with the same tasks and the same weights in every rule are of one kind, and the charge
 * depends only on how many of each kind there are. Nobody holds a task, so a crew is legal whenever
 * some matching to the tasks allows it.
 */
final class CrewKinds {
  private record PersonKind(long tasks, List<Integer> weights) {}

  private final Post[] posts;
  private final CrewRule[] rules;
  private final TaskMatcher matcher;
  private final int[] kindOf;
  private final PersonKind[] kinds;

  CrewKinds(Model model, int slot) {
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
  }

  int count() {
    return kinds.length;
  }

  /** By person. Not a copy: callers leave it as it is. */
  int[] kindOfEach() {
    return kindOf;
  }

  /** Whether every post takes just one number of people, on pain of breaking a hard rule. */
  boolean hasFixedSize() {
    for (Post post : posts) {
      if (post.min() < post.max()
          || !post.tiers().stream().allMatch(tier -> tier.ifEmpty().isHard())
          || !post.over().isHard()) {
        return false;
      }
    }
    return true;
  }

  /** The {@link PackedCost} of a crew with so many people of each kind. */
  long cost(int[] counts) {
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
    return sum;
  }
}
