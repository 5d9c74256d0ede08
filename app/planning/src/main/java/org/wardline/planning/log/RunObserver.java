package org.wardline.planning.log;

import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.planning.week.Submission;

/** Hears how a use case is going. */
public interface RunObserver {
  /** A sentence for the user that stops nothing. */
  void notice(String sentence);

  /** The log has {@code eventsLogged} of the run's events already, from an earlier attempt. */
  default void begins(RunListing run, Submission submission, int eventsLogged, boolean sealed) {}

  default void saw(Event event) {}
}
