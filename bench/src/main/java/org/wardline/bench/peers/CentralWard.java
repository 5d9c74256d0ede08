package org.wardline.bench.peers;

import java.util.List;
import java.util.stream.IntStream;
import org.wardline.events.Ward;
import org.wardline.rostering.model.Model;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.Roster;

/**
 * One ward, with its rules compiled and its own best roster found.
 *
 * @param range the most points that the ward may give up
 */
public record CentralWard(
    Ward ward,
    Model model,
    List<Nurse> staff,
    Roster ownBest,
    PermittedRange permitted,
    long range) {

  public List<CrewLimit> crewLimits() {
    return IntStream.range(0, model.slots())
        .mapToObj(slot -> CrewLimit.of(model, staff, slot))
        .flatMap(List::stream)
        .toList();
  }
}
