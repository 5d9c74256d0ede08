package org.wardline.planning.carry;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** The past of a test that has one earlier plan, and no calendar. */
public final class LonePlan {
  private LonePlan() {}

  /** The plan must start before the input, but may overlap it or end long before. */
  public static WeekInput carriedInto(WeekInput input, SettledWeek plan) {
    List<LocalDate> days = plan.week().days().stream().filter(input.firstDay()::isAfter).toList();
    return CarryOver.into(
        input,
        new PublishedPast(
            plan,
            RuleReach.oldestDay(input.wards(), input.period()),
            Set.copyOf(days),
            List.of(new StandingPlan(plan, days)),
            List.of(),
            Set.of()));
  }
}
