package org.wardline.rostering.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One task on one slot, and how many people it takes. Each person on a slot fills one post.
 *
 * @param tiers at least one, the most needed first. People fill them in this order.
 * @param over the penalty for each person past {@code max}
 */
public record Post(int task, List<Tier> tiers, int max, Penalty over) {
  /** Places that are equally needed, and the penalty for each one that stays empty. */
  public record Tier(int places, Penalty ifEmpty) {}

  /** A post with one tier. */
  public Post(int task, int min, int max, Penalty under, Penalty over) {
    this(task, List.of(new Tier(min, under)), max, over);
  }

  public static Post exactly(int task, int people) {
    return new Post(task, people, people, Penalty.UNCOVERED, Penalty.BREACH);
  }

  /** The places of all the tiers. */
  public int min() {
    return tiers.stream().mapToInt(Tier::places).sum();
  }

  public Evaluation evaluate(int people) {
    Evaluation evaluation = Evaluation.ZERO.plus(over, Math.max(0, people - max));
    int left = people;
    for (Tier tier : tiers) {
      evaluation = evaluation.plus(tier.ifEmpty, Math.max(0, tier.places - left));
      left = Math.max(0, left - tier.places);
    }
    return evaluation;
  }

  /** What is left of the post once so many people are on it. */
  public Post less(int people) {
    List<Tier> open = new ArrayList<>();
    int left = people;
    for (Tier tier : tiers) {
      open.add(new Tier(Math.max(0, tier.places - left), tier.ifEmpty));
      left = Math.max(0, left - tier.places);
    }
    return new Post(task, open, Math.max(0, max - people), over);
  }

  /** The same places at other penalties, which must keep the order of the tiers. */
  public Post repriced(UnaryOperator<Penalty> ifEmpty, Penalty newOver) {
    List<Tier> repriced =
        tiers.stream().map(it -> new Tier(it.places, ifEmpty.apply(it.ifEmpty))).toList();
    return new Post(task, repriced, max, newOver);
  }
}
