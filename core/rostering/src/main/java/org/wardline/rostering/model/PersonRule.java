package org.wardline.rostering.model;

/**
 * A rule about one person's schedule, with that person's history built in.
 *
 * <p>Write rules as records: people whose rules are equal share cached costs. The annealer honours
 * every rule. The exact planner sees only a {@link DayByDayRule} or a {@link TotalLimit}, and can
 * merely discard its schedules that break any other, so prefer those two.
 */
public interface PersonRule {
  /**
   * How many units the schedule breaks the rule by. It must not allocate or change the schedule.
   */
  int units(long[] schedule);
}
