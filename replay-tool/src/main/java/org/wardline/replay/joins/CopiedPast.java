package org.wardline.replay.joins;

import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.planning.week.SettledWeek;

/**
 * A plan's history mixes what it copied from the calendar with what a ward's history table says was
 * really worked. This tells the two apart.
 */
public interface CopiedPast {
  /** Without the calendar, any shift may be the copy of a plan that no longer stands. */
  CopiedPast UNKNOWN = (plan, ward, person, shift) -> true;

  /**
   * Whether this shift in the plan's history may be a copy. If not, the history table states it.
   */
  boolean mayHold(SettledWeek plan, String ward, Person person, PastShift shift);
}
