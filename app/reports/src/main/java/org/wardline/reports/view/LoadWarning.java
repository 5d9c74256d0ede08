package org.wardline.reports.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Tells a hospital that load has moved to or from the commuters of wards with no tolerance. */
public final class LoadWarning {
  // A smaller change may be chance.
  private static final int FEWEST_SHIFTS = 3;
  private static final double LEAST_SHARE = 0.05;

  private LoadWarning() {}

  public static Optional<String> of(SettledWeek run) {
    LoadChange load =
        run.wards().stream()
            .filter(ward -> ward.ward().getEvenLoad() == null)
            .flatMap(ward -> ofCommuters(run, ward))
            .reduce(LoadChange.NONE, LoadChange::plus);
    List<String> changes =
        Stream.of(Load.Count.values())
            .filter(
                it ->
                    Math.abs(load.more(it))
                        >= Math.max(FEWEST_SHIFTS, LEAST_SHARE * it.in(load.alone())))
            .map(
                it ->
                    "%s %s instead of %s"
                        .formatted(
                            Words.number(it.in(load.settled())),
                            it.noun,
                            Words.number(it.in(load.alone()))))
            .toList();
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Load has moved between commuters and the rest. In the wards with no load_tolerance, commuters work %s. To keep the load even, set load_tolerance to 1."
                .formatted(String.join(", ", changes)));
  }

  private static Stream<LoadChange> ofCommuters(SettledWeek run, WardWeek ward) {
    Map<String, LoadChange> loads = LoadChange.in(run, ward);
    return ward.ward().getStaff().stream()
        .filter(person -> person.getTown() != null)
        .map(person -> loads.getOrDefault(person.getId(), LoadChange.NONE));
  }
}
