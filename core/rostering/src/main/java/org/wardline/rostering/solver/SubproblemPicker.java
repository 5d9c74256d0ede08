package org.wardline.rostering.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.SeededRandom;

/** Draws the people and days of parts to plan again. */
final class SubproblemPicker {
  // Slots times days: for each person, and for all together.
  private static final double LARGEST_SCHEDULE = 1e5;
  private static final double LARGEST_PART = 2e6;

  private static final int WEEK = 7;

  private final Model model;
  private final SeededRandom dice;

  SubproblemPicker(Model model, SeededRandom dice) {
    this.model = model;
    this.dice = dice;
  }

  /** A fraction of a model that is also solved whole: fewer people, fewer days, or both. */
  Subproblem fraction(long[][] roster) {
    double share = 0.1 + 0.4 * dice.fraction();
    double ofPeople = StrictMath.pow(share, model.days() <= WEEK ? 1 : dice.fraction());
    int[] everyone = IntStream.range(0, model.people()).toArray();
    int[] people = anyOf(everyone, (int) Math.ceil(ofPeople * model.people()));
    return new Subproblem(
        model, roster, people, anyDays((int) Math.ceil(share / ofPeople * model.days())));
  }

  /** How many days the largest part with so many people has. */
  int daysFor(int people) {
    double schedule = Math.min(LARGEST_SCHEDULE, LARGEST_PART / people);
    return Math.max(WEEK, (int) Math.sqrt(schedule / model.shifts()));
  }

  /** So many of the candidates, or all if there are fewer, in rising order. */
  int[] anyOf(int[] candidates, int count) {
    int[] people = candidates.clone();
    int size = Math.min(count, people.length);
    for (int i = 0; i < size; i++) {
      int other = i + dice.below(people.length - i);
      int drawn = people[other];
      people[other] = people[i];
      people[i] = drawn;
    }
    return Arrays.stream(people, 0, size).sorted().toArray();
  }

  /** One stretch, or two, between which a tally's count can then move. They wrap round. */
  int[] anyDays(int count) {
    int days = model.days();
    if (count >= days) {
      return IntStream.range(0, days).toArray();
    }
    int start = dice.below(days);
    int gap = dice.below(2) == 0 ? 0 : dice.below(days - count + 1);
    return IntStream.range(0, count)
        .map(i -> (start + i + (i < count / 2 ? 0 : gap)) % days)
        .sorted()
        .toArray();
  }
}
