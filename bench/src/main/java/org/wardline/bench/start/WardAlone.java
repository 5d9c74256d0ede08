package org.wardline.bench.start;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.Ward;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.WardWeek;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.ward.compile.LoadLimit;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.WardProblem;

/**
 * A ward before any negotiation.
 *
 * @param model with the limits on load as hard rules
 */
public record WardAlone(Ward ward, Model model, Roster ownBest, PermittedRange range) {
  /**
   * With the very rosters that a run of this seed starts from, since the limits on load depend on
   * how ties fall.
   */
  public static List<WardAlone> all(WeekInput input, long seed) {
    return SingleWeek.negotiate(input, SingleWeek.terms(ProtocolName.NONE.text(), seed))
        .wards()
        .stream()
        .map(ward -> of(input, ward))
        .toList();
  }

  /** The most points that the ward may give up. */
  public long width() {
    return (long) ward.getMaxQualityLoss() * model.people();
  }

  private static WardAlone of(WeekInput input, WardWeek alone) {
    WardProblem problem = WardProblem.of(input.hospital(), alone.ward());
    Roster ownBest = problem.roster(alone.duties());
    PermittedRange range = problem.rangeBelow(ownBest);
    Model model =
        problem
            .model()
            .with(
                person ->
                    range.loadLimits(person).stream().flatMap(WardAlone::ceilingAndFloor).toList());
    return new WardAlone(alone.ward(), model, ownBest, range);
  }

  /** The floor is no breach, so that a schedule which is only begun breaches nothing. */
  private static Stream<Constraint> ceilingAndFloor(LoadLimit limit) {
    ShiftsWorked count = new ShiftsWorked(limit.slots());
    return Stream.of(
        new Constraint(limit.kind(), TotalLimit.atMost(limit.most(), count), Penalty.BREACH),
        new Constraint(limit.kind(), TotalLimit.atLeast(limit.least(), count), Penalty.SHORTFALL));
  }
}
