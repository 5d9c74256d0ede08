package org.wardline.replay.revisions;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.events.Duty;
import org.wardline.events.Repair;
import org.wardline.log.agent.Digests;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * The audit holds a repair to the past that its own input states. This holds that input to the log
 * of the revision that it mends.
 */
public final class RepairCheck {
  private RepairCheck() {}

  /** The first thing that the repair misstates about the earlier run. */
  public static Optional<String> fault(SettledWeek earlier, SettledWeek later) {
    EarlierRevision stated = later.earlier().orElseThrow();
    Repair repair = stated.repair();
    if (!repair.getRun().equals(earlier.run()) || !repair.getSeal().equals(earlier.seal())) {
      return Optional.of("it mends run " + repair.getRun() + " with the seal " + repair.getSeal());
    }
    if (earlier
        .earlier()
        .filter(it -> it.repair().getFrom().isAfter(repair.getFrom()))
        .isPresent()) {
      return Optional.of("it reopens what that run had frozen");
    }
    if (!earlier.week().slots().equals(later.week().slots())) {
      return Optional.of("its shifts are at other times");
    }
    if (!rosters(earlier, WardWeek::duties)
        .equals(rosters(later, it -> EarlierRevision.duties(it.ward())))) {
      return Optional.of("its baselines are not that run's rosters");
    }
    return rides(earlier.rides()).equals(rides(stated.rides()))
        ? Optional.empty()
        : Optional.of("its earlier rides or their passengers are not that run's");
  }

  private static Map<String, String> rosters(
      SettledWeek week, Function<WardWeek, List<Duty>> duties) {
    return week.wards().stream()
        .filter(ward -> !duties.apply(ward).isEmpty())
        .collect(toMap(WardWeek::name, ward -> Digests.of(duties.apply(ward))));
  }

  private static List<String> rides(List<NamedRide> rides) {
    return rides.stream()
        .map(
            it ->
                Digests.of(
                    it.ride(),
                    it.passengers().stream().map(rider -> rider.person().getId()).toList()))
        .toList();
  }
}
