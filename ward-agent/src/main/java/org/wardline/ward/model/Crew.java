package org.wardline.ward.model;

import java.util.Arrays;
import java.util.List;

/** The people on one slot, with its posts dealt among them. The same people get the same posts. */
public final class Crew {
  private final Model model;
  private final int slot;
  private final int[] people;
  private final TaskDealer dealer;

  private Crew(Model model, int slot, int[] people) {
    this.model = model;
    this.slot = slot;
    this.people = people;
    long[] tasks = new long[people.length];
    Arrays.setAll(tasks, member -> model.tasks(people[member], slot));
    int[] oneEach = new int[people.length];
    Arrays.fill(oneEach, 1);
    dealer = new TaskDealer(model.posts(slot), tasks);
    dealer.deal(oneEach);
  }

  public static Crew of(Model model, long[][] lines, int slot) {
    int[] people = new int[lines.length];
    int size = 0;
    for (int person = 0; person < lines.length; person++) {
      if (model.works(lines[person], slot)) {
        people[size++] = person;
      }
    }
    return new Crew(model, slot, Arrays.copyOf(people, size));
  }

  /** Who fills the post, which is a position in the slot's list, in the order of the staff. */
  public int[] on(int post) {
    int[] found = new int[dealer.filled(post)];
    for (int member = 0, size = 0; size < found.length; member++) {
      if (dealer.dealt(post, member) > 0) {
        found[size++] = people[member];
      }
    }
    return found;
  }

  /** How many units the crew breaks one of its slot's rules by. */
  public int units(ShiftRule rule) {
    int weight = 0;
    for (int person : people) {
      weight += rule.weights().get(person);
    }
    return rule.unitsAt(weight);
  }

  public Verdict judge() {
    Verdict verdict = Verdict.ZERO;
    List<Post> posts = model.posts(slot);
    for (int post = 0; post < posts.size(); post++) {
      verdict = verdict.plus(posts.get(post).judge(dealer.filled(post)));
    }
    for (ShiftRule rule : model.shiftRules(slot)) {
      verdict = verdict.plus(rule.penalty(), units(rule));
    }
    return verdict;
  }
}
