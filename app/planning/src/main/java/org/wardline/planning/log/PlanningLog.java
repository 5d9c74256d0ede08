package org.wardline.planning.log;

import java.util.List;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;
import org.wardline.planning.week.Submission;

/**
 * Where runs are listed, negotiated, published and billed. The use cases know the log by this
 * alone.
 */
public interface PlanningLog {
  Catalog catalog();

  Calendars calendars();

  /** The run's events in logical order, finished or not. */
  List<Event> read(RunListing run);

  /**
   * Has the agents negotiate, and returns the sealed log. It does only what the log lacks, so a
   * retry and a resumption after a crash are the same call.
   */
  List<Event> negotiate(RunListing run, Submission submission, RunObserver observer);

  /** Returns when the hospital's charges match its calendar. */
  void bill(String hospital);
}
