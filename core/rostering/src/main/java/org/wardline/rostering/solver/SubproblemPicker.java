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

  // A fraction is from a tenth to a half of the model.
  private static final double SMALLEST_FRACTION = 0.1;
  private static final double FRACTION_RANGE = 0.4;

  private static final int WEEK = 7;

  private final Model model;
  private final SeededRandom random;

  SubproblemPicker(Model model, SeededRandom random) {
    this.model = model;
    this.random = random;
  }

  /** A fraction of a model that is also solved whole: fewer people, fewer days, or both. */
  Subproblem fraction(long[][] roster) {
    double share = SMALLEST_FRACTION + FRACTION_RANGE * random.fraction();
    // The share is split at random between people and days, but a single week stays whole.
    double ofPeople = StrictMath.pow(share, model.days() <= WEEK ? 1 : random.fraction());
    int[] everyone = IntStream.range(0, model.people()).toArray();
    int[] people = anyOf(everyone, (int) Math.ceil(ofPeople * model.people()));
    return new Subproblem(
        model, roster, people, anyDays((int) Math.ceil(share / ofPeople * model.days())));
  }

  /** How many days the largest part with so many people has. */
  int daysFor(int people) {
    double size = Math.min(LARGEST_SCHEDULE, LARGEST_PART / people);
    return Math.max(WEEK, (int) Math.sqrt(size / model.shifts()));
  }

  /** So many of the candidates, or all if there are fewer, in rising order. */
  int[] anyOf(int[] candidates, int count) {
    int[] people = candidates.clone();
    int size = Math.min(count, people.length);
    for (int i = 0; i < size; i++) {
      int other = i + random.below(people.length - i);
      int drawn = people[other];
      people[other] = people[i];
      people[i] = drawn;
    }
    return Arrays.stream(people, 0, size).sorted().toArray();
  }

  /** One stretch, or two, between which a limited total can then move. They wrap round. */
  int[] anyDays(int count) {
    int days = model.days();
    if (count >= days) {
      return IntStream.range(0, days).toArray();
    }
    int start = random.below(days);
    int gap = random.below(2) == 0 ? 0 : random.below(days - count + 1);
    return IntStream.range(0, count)
        .map(i -> (start + i + (i < count / 2 ? 0 : gap)) % days)
        .sorted()
        .toArray();
  }
}
