package org.wardline.rostering.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;

/** The sets of shifts that one person might work on each day, the smallest first. */
final class DayOptions {
  private static final int MOST_OPTIONS = 128;

  private final long[][] options;
  private boolean complete = true;

  DayOptions(Model model, int person) {
    List<DayByDayRule> hard = new ArrayList<>();
    for (Constraint constraint : model.constraints(person)) {
      if (constraint.penalty().equals(Penalty.BREACH)
          && constraint.rule() instanceof DayByDayRule rule) {
        hard.add(rule);
      }
    }
    options = new long[model.days()][];
    long[] found = new long[MOST_OPTIONS];
    for (int day = 0; day < options.length; day++) {
      int size = 1;
      for (int smaller = 0; smaller < size; smaller++) {
        // Only shifts above the set's highest are added, so each set is built once.
        int firstNew = Long.SIZE - Long.numberOfLeadingZeros(found[smaller]);
        for (int shift = firstNew; shift < model.shifts(); shift++) {
          long shifts = found[smaller] | 1L << shift;
          if (model.mayWork(person, day * model.shifts() + shift) && !clash(hard, day, shifts)) {
            complete &= size < MOST_OPTIONS;
            if (size < MOST_OPTIONS) {
              found[size++] = shifts;
            }
          }
        }
      }
      options[day] = Arrays.copyOf(found, size);
    }
  }

  int days() {
    return options.length;
  }

  int count(int day) {
    return options[day].length;
  }

  long shifts(int day, int option) {
    return options[day][option];
  }

  /** False if some day had too many options to list. */
  boolean isComplete() {
    return complete;
  }

  private static boolean clash(List<DayByDayRule> rules, int day, long shifts) {
    for (DayByDayRule rule : rules) {
      if (rule.clash(day, shifts)) {
        return true;
      }
    }
    return false;
  }
}
