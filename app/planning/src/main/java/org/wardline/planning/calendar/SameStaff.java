package org.wardline.planning.calendar;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.wardline.events.Ward;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Tells whether two names in a log may be one hospital, whose folder was renamed. */
public final class SameStaff {
  private SameStaff() {}

  /** Whether more than half of the smaller staff is in the other too, by id and name. */
  public static boolean in(List<Ward> wards, SettledWeek plan) {
    Set<List<String>> people = people(wards);
    Set<List<String>> others = people(plan.wards().stream().map(WardWeek::ward).toList());
    return 2 * people.stream().filter(others::contains).count()
        > Math.min(people.size(), others.size());
  }

  private static Set<List<String>> people(List<Ward> wards) {
    return wards.stream()
        .flatMap(ward -> ward.getStaff().stream())
        .map(it -> List.of(it.getId(), it.getName()))
        .collect(toSet());
  }
}
