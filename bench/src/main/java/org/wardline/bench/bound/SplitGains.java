package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Learns which splits raise a ward's bound most. Solvers call these averages pseudo-costs. */
final class SplitGains {
  /** A part of a slot that is this near to 0 or 1 counts as whole. */
  private static final double NEARLY_WHOLE = 1e-3;

  /** An untried choice starts with a high average, so that it is tried. */
  private static final double FIRST_GAIN = 3;

  private static final double FIRST_CHANGE = 0.3;

  /** So that one impossible case does not rule an average. */
  private static final double MOST_GAIN = 30;

  /** {@code change} is how far the choice moves the part of the slot that the person works. */
  record Choice(int person, int slot, boolean works, double change) {
    Choice opposite() {
      return new Choice(person, slot, !works, 1 - change);
    }
  }

  private final int slots;
  private final double[] gained;
  private final double[] changed;

  SplitGains(int people, int slots) {
    this.slots = slots;
    gained = new double[2 * people * slots];
    changed = new double[gained.length];
  }

  /** The gain is in the ward's units. */
  void note(Choice choice, double gain) {
    gained[index(choice)] += Math.min(MOST_GAIN, gain);
    changed[index(choice)] += choice.change();
  }

  /** Up to so many slots that somebody works only a part of, each as one of its two choices. */
  List<Choice> mostPromising(double[][] parts, int most) {
    List<Choice> choices = new ArrayList<>();
    for (int person = 0; person < parts.length; person++) {
      for (int slot = 0; slot < slots; slot++) {
        double part = parts[person][slot];
        if (part > NEARLY_WHOLE && part < 1 - NEARLY_WHOLE) {
          choices.add(new Choice(person, slot, false, part));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(it -> -expected(it) * expected(it.opposite())));
    return choices.subList(0, Math.min(most, choices.size()));
  }

  private double expected(Choice choice) {
    int index = index(choice);
    return choice.change() * (gained[index] + FIRST_GAIN) / (changed[index] + FIRST_CHANGE);
  }

  private int index(Choice choice) {
    return 2 * (choice.person() * slots + choice.slot()) + (choice.works() ? 1 : 0);
  }
}
