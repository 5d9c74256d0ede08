package org.wardline.planning.log;

import java.util.List;
import java.util.function.Predicate;
import org.wardline.billing.BillingTerms;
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
   * The run's events in one recipient's topic, repeats included, and also those that its seal does
   * not reach. It may stop once it has enough.
   */
  List<Event> readInbox(RunListing run, String recipient, Predicate<List<Event>> enough);

  /** Stores events beside a run's own. They expire with the run. */
  void add(RunListing run, List<Event> events);

  /** Deletes whatever the wards' topics still hold of runs that the catalog lists as expired. */
  void deleteExpired();

  /**
   * Has the agents negotiate, and returns the sealed log. It does only what the log lacks, so a
   * retry and a resumption after a crash are the same call.
   */
  List<Event> negotiate(RunListing run, Submission submission, RunObserver observer);

  /** Tells accounts who is paid for a run's rides. To repeat it does no harm. */
  void addTerms(BillingTerms terms);

  /** Returns when the hospital's charges match its calendar. */
  void bill(String hospital);
}
