package org.wardline.transport;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.StandingClaims;

/** Whose turn it is among the wards that share people, and which of their claims count. */
final class ClaimTurns {
  /** One pass for gaps, two in which wards ask and make room, and one to take up what is left. */
  static final int PASSES = 4;

  private final Map<String, List<String>> partners;
  private final Set<String> present;

  /** The last pass that each ward has reported, in the run's order. */
  private final Map<String, Integer> passes = new LinkedHashMap<>();

  /** The set of the wards that are present is kept current by the agent. */
  ClaimTurns(Map<String, List<String>> partners, Set<String> present) {
    this.partners = partners;
    this.present = present;
    present.stream().filter(partners::containsKey).forEach(ward -> passes.put(ward, 0));
  }

  /** The wards that still take part. */
  List<String> wards() {
    return passes.keySet().stream().filter(present::contains).toList();
  }

  /**
   * Those that have a pass to make, and no partner that goes first. They share nobody with one
   * another.
   */
  List<String> due() {
    List<String> queue =
        wards().stream()
            .filter(ward -> nextPass(ward) <= PASSES)
            .sorted(Comparator.comparingInt(this::nextPass))
            .toList();
    return queue.stream()
        .filter(
            ward -> Collections.disjoint(partnersOf(ward), queue.subList(0, queue.indexOf(ward))))
        .toList();
  }

  int nextPass(String ward) {
    return requireNonNull(passes.get(ward)) + 1;
  }

  void endTurn(String ward) {
    passes.put(ward, nextPass(ward));
  }

  List<StandingClaims> standingFor(String ward) {
    return partnersOf(ward).stream()
        .filter(passes::containsKey)
        .map(it -> new StandingClaims(it, nextPass(it) - 1, !present.contains(it)))
        .toList();
  }

  private List<String> partnersOf(String ward) {
    return requireNonNull(partners.get(ward));
  }
}
