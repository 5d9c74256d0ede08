package org.wardline.reports.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.wardline.events.Duty;
import org.wardline.events.Shift;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** The load of one person or of a group, in the wards' own best rosters and as settled. */
public record LoadChange(Load alone, Load settled) {
  static final LoadChange NONE = new LoadChange(Load.NONE, Load.NONE);

  /** By id, for the work in this ward. */
  static Map<String, LoadChange> in(SettledWeek run, WardWeek ward) {

    Map<String, Shift> shifts =
        run.hospital().getCalendar().getShifts().stream().collect(toMap(Shift::getName, it -> it));
    Function<Duty, Load> load =
        duty ->
            Load.of(
                requireNonNull(shifts.get(duty.getShift())), run.week().isWeekend(duty.getDay()));
    Map<String, LoadChange> byId = new HashMap<>();
    for (Duty duty : ward.ownBestDuties()) {
      byId.merge(duty.getPerson(), new LoadChange(load.apply(duty), Load.NONE), LoadChange::plus);
    }
    for (Duty duty : ward.duties()) {
      byId.merge(duty.getPerson(), new LoadChange(Load.NONE, load.apply(duty)), LoadChange::plus);
    }
    return byId;
  }

  /** Negative if they work fewer as settled. */
  public int more(Load.Count count) {
    return count.in(settled) - count.in(alone);
  }

  LoadChange plus(LoadChange other) {
    return new LoadChange(alone.plus(other.alone), settled.plus(other.settled));
  }
}
