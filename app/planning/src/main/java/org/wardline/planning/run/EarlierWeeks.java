package org.wardline.planning.run;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.carry.CarryOver;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/** Finds the run that a week follows on from. */
final class EarlierWeeks {
  private EarlierWeeks() {}

  /** The input, with what the hospital's latest billed week before it hands on. */
  static WeekInput carriedInto(WeekInput input, PlanningLog log, RunObserver observer) {
    LocalDate firstDay = input.hospital().getCalendar().getFirstDay();
    Optional<RunListing> latest =
        log.catalog().runs().stream()
            .filter(run -> run.getHospital().equals(input.hospital().getName()))
            .filter(run -> run.getRevision() != Catalog.DRAFT && run.getStatus() != RunStatus.OPEN)
            .filter(run -> run.getWeek().isBefore(firstDay))
            .max(Comparator.comparing(RunListing::getWeek).thenComparing(RunListing::getRevision));
    if (latest.isEmpty()) {
      return input;
    }
    RunListing run = latest.get();
    long unknown = ChronoUnit.DAYS.between(run.getWeek().plusWeeks(1), firstDay);
    observer.notice(
        "Following on from run " + run.getRun() + "." + (unknown > 0 ? gap(unknown) : ""));
    return CarryOver.into(input, read(log, run));
  }

  private static String gap(long days) {
    return " The log lacks the %s since: only the history tables say who worked then."
        .formatted(Words.count(days, "day"));
  }

  private static SettledWeek read(PlanningLog log, RunListing run) {
    List<Event> events = log.read(run);
    try {
      return SettledWeek.of(events);
    } catch (LogException e) {
      throw new LogException(
          "Cannot follow on from run %s. %s Restore its events, or run with --fresh."
              .formatted(run.getRun(), e.getMessage()),
          e);
    }
  }
}
