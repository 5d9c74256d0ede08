package org.wardline.reports.view;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * The saving on transport, in two parts that add up to it. Either may be negative. Riders are
 * counted once for each way.
 *
 * @param fewerRiders the riders who are gone, at what the average rider cost with each ward alone
 * @param fullerVehicles the rest: what those who still ride cost less than that average
 */
public record SavingParts(long ridersAlone, long riders, long fewerRiders, long fullerVehicles) {

  public static SavingParts of(SettledWeek run) {
    long alone = riders(run, WardWeek::ownBestDuties);
    long settled = riders(run, WardWeek::duties);
    long before = run.settlement().getInitialTransportCost();
    long fewer = alone == 0 ? 0 : Math.round((double) before * (alone - settled) / alone);
    return new SavingParts(
        alone, settled, fewer, before - run.settlement().getTransportCost() - fewer);
  }

  private static long riders(SettledWeek run, Function<WardWeek, List<Duty>> duties) {
    long riders = 0;
    for (WardWeek ward : run.wards()) {
      Set<String> commuters =
          ward.ward().getStaff().stream()
              .filter(it -> it.getTown() != null)
              .map(Person::getId)
              .collect(toSet());
      riders +=
          duties.apply(ward).stream()
              .filter(duty -> commuters.contains(duty.getPerson()))
              .mapToLong(duty -> run.week().slot(duty.getDay(), duty.getShift()).trips())
              .sum();
    }
    return riders;
  }
}
