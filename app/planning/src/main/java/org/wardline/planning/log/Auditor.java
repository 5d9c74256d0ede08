package org.wardline.planning.log;

import java.util.List;
import org.wardline.events.Event;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** The independent audit. It lies above the use cases, so they are handed it. */
public interface Auditor {
  /** Throws LogException, with the first fault, unless the events are a true and sealed run. */
  SettledWeek verified(String name, List<Event> events);

  /** A sentence for each hard rule that these plans break only when they are laid end to end. */
  List<String> brokenBetween(List<StandingPlan> plans);
}
