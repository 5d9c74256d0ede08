package org.wardline.rostering.model;

/**
 * One task on one slot, and how many people it takes. Each person on a slot fills one post.
 *
 * @param under the penalty for each person short of {@code min}
 * @param over the penalty for each person past {@code max}
 */
public record Post(int task, int min, int max, Penalty under, Penalty over) {
  public static Post exactly(int task, int people) {
    return new Post(task, people, people, Penalty.UNCOVERED, Penalty.BREACH);
  }

  public Evaluation evaluate(int people) {
    return Evaluation.ZERO
        .plus(under, Math.max(0, min - people))
        .plus(over, Math.max(0, people - max));
  }
}
