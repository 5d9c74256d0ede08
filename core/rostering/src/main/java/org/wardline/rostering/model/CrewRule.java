package org.wardline.rostering.model;

import java.util.Arrays;
import java.util.List;

/**
 * A rule about who is on one slot together: the weights of the crew add up to at most the limit,
 * and each one over is a unit broken.
 *
 * <p>Weights of 1 cap a group or keep a pair apart. Weights of -1 and a negative limit ask for at
 * least so many. Weights of 1 and -1 with a limit of 0 let one person work only beside another.
 *
 * @param weights one for each person
 */
public record CrewRule(String label, List<Integer> weights, int limit, Penalty penalty) {
  public int unitsAt(int weightOfCrew) {
    return Math.max(0, weightOfCrew - limit);
  }

  /** The rule for some of the people, when the others weigh so much together. */
  public CrewRule among(int[] people, int weightOfOthers) {
    List<Integer> theirs = Arrays.stream(people).mapToObj(weights::get).toList();
    return new CrewRule(label, theirs, limit - weightOfOthers, penalty);
  }

  public CrewRule repriced(Penalty newPenalty) {
    return new CrewRule(label, weights, limit, newPenalty);
  }
}
