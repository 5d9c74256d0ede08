package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;

/** No legal roster has more than so many of these people in the slot. */
record CrewCeiling(int slot, Set<PricedPerson> people, int most) {
  /** From the size of the crew, the skills that it needs, and its hard rules. */
  static List<CrewCeiling> of(Model model, List<PricedPerson> staff, int slot) {
    List<CrewCeiling> ceilings = new ArrayList<>();
    int size = PricedCrew.largestCrew(model, slot);
    ceilings.add(new CrewCeiling(slot, Set.copyOf(staff), size));
    PricedCrew.skillsNeeded(model, slot)
        .forEach(
            (able, needed) ->
                ceilings.add(
                    new CrewCeiling(slot, those(staff, it -> able.get(it) == 0), size - needed)));
    for (CrewRule rule : model.crewRules(slot)) {
      if (rule.penalty().isHard() && rule.weights().stream().allMatch(it -> it >= 0)) {
        ceilings.add(
            new CrewCeiling(slot, those(staff, it -> rule.weights().get(it) > 0), rule.limit()));
      }
    }
    return ceilings;
  }

  private static Set<PricedPerson> those(List<PricedPerson> staff, IntPredicate number) {
    return IntStream.range(0, staff.size())
        .filter(number)
        .mapToObj(staff::get)
        .collect(Collectors.toSet());
  }
}
