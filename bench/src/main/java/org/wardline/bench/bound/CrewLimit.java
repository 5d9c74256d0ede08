package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;

/** A priced constraint on one slot of a ward: the crew's weights add up to at most the limit. */
final class CrewLimit {
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  /** A slot's further posts only count towards the size of its crew. */
  private static final int MOST_POSTS_COMBINED = 8;

  private final int slot;
  private final int[] people;
  private final int[] weights;
  private final int limit;
  private final Price price;

  private CrewLimit(int slot, List<Integer> weightOfPerson, int limit, Price price) {
    this.slot = slot;
    people =
        IntStream.range(0, weightOfPerson.size()).filter(p -> weightOfPerson.get(p) != 0).toArray();
    weights = Arrays.stream(people).map(weightOfPerson::get).toArray();
    this.limit = limit;
    this.price = price;
  }

  /** The slot's demand and crew rules. Demand that has a weight is left out. */
  static List<CrewLimit> of(Model model, int slot, double pointPrice) {
    List<CrewLimit> limits = new ArrayList<>();
    List<Post> posts = model.posts(slot);
    List<Integer> anybody = able(model, slot, -1L);
    int fewest = posts.stream().mapToInt(CrewLimit::needed).sum();
    int most = posts.stream().mapToInt(it -> it.over().isHard() ? it.max() : model.people()).sum();
    if (fewest == most) {
      limits.add(new CrewLimit(slot, anybody, -fewest, new Price(-NO_CAP, NO_CAP)));
    } else {
      List<Integer> heads = anybody.stream().map(weight -> -weight).toList();
      limits.add(new CrewLimit(slot, anybody, -fewest, new Price(0, NO_CAP)));
      limits.add(new CrewLimit(slot, heads, most, new Price(0, NO_CAP)));
    }
    skillsNeeded(model, slot)
        .forEach(
            (able, needed) -> {
              if (!able.equals(anybody)) {
                limits.add(new CrewLimit(slot, able, -needed, new Price(0, NO_CAP)));
              }
            });
    for (CrewRule rule : model.crewRules(slot)) {
      // Breaking a weighted rule costs its points, so no higher price would be a relaxation.
      double cap = rule.penalty().isHard() ? NO_CAP : pointPrice * rule.penalty().weight();
      limits.add(new CrewLimit(slot, rule.weights(), rule.limit(), new Price(0, cap)));
    }
    return limits;
  }

  /** Hall's condition: any set of posts needs enough people who can fill one of them. */
  private static Map<List<Integer>, Integer> skillsNeeded(Model model, int slot) {
    List<Post> posts = model.posts(slot);
    Map<List<Integer>, Integer> needs = new HashMap<>();
    for (int set = 1; set < 1 << Math.min(posts.size(), MOST_POSTS_COMBINED); set++) {
      long tasks = 0;
      int needed = 0;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        Post post = posts.get(Integer.numberOfTrailingZeros(rest));
        tasks |= 1L << post.task();
        needed += needed(post);
      }
      needs.merge(able(model, slot, tasks), needed, Math::max);
    }
    return needs;
  }

  private static int needed(Post post) {
    return (int) post.evaluate(0).uncovered();
  }

  /** A weight of -1 for whoever can do one of the tasks, which turns the limit into a minimum. */
  private static List<Integer> able(Model model, int slot, long tasks) {
    return IntStream.range(0, model.people())
        .mapToObj(person -> (model.tasks(person, slot) & tasks) == 0 ? 0 : -1)
        .toList();
  }

  Price price() {
    return price;
  }

  /** Adds the price to the staff's costs, and returns the constant term. */
  double charge(Nurse[] staff) {
    for (int i = 0; i < people.length && price.value() != 0; i++) {
      staff[people[i]].cost[slot] += price.value() * weights[i];
    }
    return -price.value() * limit;
  }

  void adjust(Nurse[] staff, double step) {
    int excess = -limit;
    for (int i = 0; i < people.length; i++) {
      excess += staff[people[i]].works[slot] ? weights[i] : 0;
    }
    price.move(excess, step);
  }
}
