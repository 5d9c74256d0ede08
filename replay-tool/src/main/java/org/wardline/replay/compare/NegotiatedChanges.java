package org.wardline.replay.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wardline.events.Duty;
import org.wardline.planning.week.Agreement;
import org.wardline.planning.week.Drafts;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * How one ward came from its own best roster to the one that it works.
 *
 * @param steps the ward's agreements that led there, oldest first
 * @param changes what is different in the end. Much that was agreed on the way was undone again
 */
public record NegotiatedChanges(WardWeek ward, List<Step> steps, List<Change> changes) {
  /** The saving is the hospital's, on the seats that all wards held at the time. */
  public record Step(Agreement agreement, long saving) {}

  /** The step is the last that moved the person on or off the shift, or else changed the task. */
  public record Change(DutyChange duty, Step step) {}

  /** In the run's order of wards. */
  public static List<NegotiatedChanges> of(SettledWeek week, Predicate<WardWeek> wanted) {
    Map<String, List<Step>> steps = new HashMap<>();
    long cost = week.settlement().getInitialTransportCost();
    for (Agreement agreement : Agreement.in(week.events())) {
      steps
          .computeIfAbsent(agreement.ward(), ward -> new ArrayList<>())
          .add(new Step(agreement, cost - agreement.transportCost()));
      cost = agreement.transportCost();
    }
    return week.wards().stream()
        .filter(wanted)
        .map(ward -> of(ward, steps.getOrDefault(ward.name(), List.of())))
        .toList();
  }

  private static NegotiatedChanges of(WardWeek ward, List<Step> agreed) {
    Integer standing = ward.outcome().getDraft();
    if (standing == null || standing == 0) {
      return new NegotiatedChanges(ward, List.of(), List.of());
    }
    int last = agreed.stream().map(step -> step.agreement().draft()).toList().indexOf(standing);
    List<Step> steps = agreed.subList(0, last + 1);
    Drafts drafts = ward.drafts().orElseThrow();

    Map<DutyChange.Attendance, Step> lastMove = new HashMap<>();
    Map<DutyChange.Attendance, Step> lastTouch = new HashMap<>();
    List<Duty> before = drafts.duties(0);
    for (Step step : steps) {
      List<Duty> after = drafts.duties(step.agreement().draft());
      for (DutyChange change : DutyChange.between(before, after)) {
        lastTouch.put(change.attendance(), step);
        if (!change.isOfTaskOnly()) {
          lastMove.put(change.attendance(), step);
        }
      }
      before = after;
    }
    List<Change> changes = new ArrayList<>();
    for (DutyChange change : DutyChange.between(drafts.duties(0), ward.duties())) {
      Step step = (change.isOfTaskOnly() ? lastTouch : lastMove).get(change.attendance());
      changes.add(new Change(change, requireNonNull(step)));
    }
    return new NegotiatedChanges(ward, steps, changes);
  }
}
