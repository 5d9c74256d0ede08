package org.wardline.ward.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wardline.rostering.model.Penalty;

/** The rules about who is on a shift together, each as a limit on the weight of a crew. */
final class CrewRules {
  private CrewRules() {}

  static void atMost(RuleRow row) {
    row.limitCrews(weights(row, row.people(), 1), row.count(), Penalty.BREACH);
  }

  static void atLeast(RuleRow row) {
    row.limitCrews(weights(row, row.people(), -1), -row.count(), Penalty.UNCOVERED);
  }

  /** Any one partner outweighs the person. */
  static void onlyWith(RuleRow row) {
    List<Integer> partners = row.partners();
    for (int person : row.people()) {
      int[] weights = weights(row, partners, -1);
      weights[person] = 1;
      row.limitCrews(weights, 0, Penalty.BREACH);
    }
  }

  /** The person alone reaches the limit, and so do all the partners without them. */
  static void neverWith(RuleRow row) {
    List<Integer> partners = row.partners();
    Set<Integer> done = new HashSet<>();
    for (int person : row.people()) {
      boolean mutual = partners.contains(person);
      List<Integer> apart =
          partners.stream()
              .filter(other -> other != person && !(mutual && done.contains(other)))
              .toList();
      done.add(person);
      if (!apart.isEmpty()) {
        int[] weights = weights(row, apart, 1);
        weights[person] = apart.size();
        row.limitCrews(weights, apart.size(), Penalty.BREACH);
      }
    }
  }

  private static int[] weights(RuleRow row, List<Integer> people, int weight) {
    int[] weights = new int[row.ward().staff().size()];
    people.forEach(person -> weights[person] = weight);
    return weights;
  }
}
