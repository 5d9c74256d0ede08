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
final class PricedCrew implements PricedLimit {
  /** A slot's further posts only count towards the size of its crew. */
  private static final int MOST_POSTS_COMBINED = 8;

  private final int slot;
  private final int[] weights;
  private final int limit;
  private final Price price;

  private PricedCrew(int slot, List<Integer> weightOfPerson, int limit, Price price) {
    this.slot = slot;
    weights = weightOfPerson.stream().mapToInt(Integer::intValue).toArray();
    this.limit = limit;
    this.price = price;
  }

  /** The slot's demand and crew rules. Demand that has a weight is left out. */
  static List<PricedCrew> of(Model model, int slot, double pointPrice, double highestPrice) {
    List<PricedCrew> limits = new ArrayList<>();
    List<Post> posts = model.posts(slot);
    List<Integer> anybody = able(model, slot, -1L);
    int fewest = posts.stream().mapToInt(PricedCrew::needed).sum();
    int most = largestCrew(model, slot);
    if (fewest == most) {
      limits.add(new PricedCrew(slot, anybody, -fewest, new Price(-highestPrice, highestPrice)));
    } else {
      List<Integer> heads = anybody.stream().map(weight -> -weight).toList();
      limits.add(new PricedCrew(slot, anybody, -fewest, new Price(0, highestPrice)));
      limits.add(new PricedCrew(slot, heads, most, new Price(0, highestPrice)));
    }
    skillsNeeded(model, slot)
        .forEach(
            (able, needed) -> {
              if (!able.equals(anybody)) {
                limits.add(new PricedCrew(slot, able, -needed, new Price(0, highestPrice)));
              }
            });
    for (CrewRule rule : model.crewRules(slot)) {
      // Breaking a weighted rule costs its points, so no higher price would be a relaxation.
      double cap = rule.penalty().isHard() ? highestPrice : pointPrice * rule.penalty().weight();
      limits.add(new PricedCrew(slot, rule.weights(), rule.limit(), new Price(0, cap)));
    }
    limits.removeIf(PricedCrew::alwaysHolds);
    return limits;
  }

  static int largestCrew(Model model, int slot) {
    return model.posts(slot).stream()
        .mapToInt(it -> it.over().isHard() ? it.max() : model.people())
        .sum();
  }

  /** Hall's condition: any set of posts needs enough people who can fill one of them. */
  static Map<List<Integer>, Integer> skillsNeeded(Model model, int slot) {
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

  private boolean alwaysHolds() {
    return price.least() == 0 && Arrays.stream(weights).filter(it -> it > 0).sum() <= limit;
  }

  @Override
  public Price price() {
    return price;
  }

  @Override
  public double most() {
    return limit;
  }

  @Override
  public double usedBy(int number, PricedPerson person) {
    return person.works[slot] ? weights[number] : 0;
  }

  void charge(List<PricedPerson> staff) {
    for (int person = 0; person < weights.length && price.value() != 0; person++) {
      staff.get(person).charges[slot] += price.value() * weights[person];
    }
  }
}
