package org.wardline.cli.batch;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.cli.text.Words;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.kafka.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RunLog;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.carry.CarryOver;
import org.wardline.replay.week.SettledWeek;

/** Finds the run that a week follows on from. */
final class EarlierWeeks {
  private EarlierWeeks() {}

  /** The input, with what the hospital's latest billed week before it hands on. */
  static WeekInput carriedInto(WeekInput input, Cluster cluster, Catalog catalog, PrintWriter err) {
    LocalDate firstDay = input.hospital().getCalendar().getFirstDay();
    Optional<RunListing> latest =
        catalog.runs().stream()
            .filter(run -> run.getHospital().equals(input.hospital().getName()))
            .filter(run -> run.getRevision() != Catalog.DRAFT && run.getStatus() != RunStatus.OPEN)
            .filter(run -> run.getWeek().isBefore(firstDay))
            .max(Comparator.comparing(RunListing::getWeek).thenComparing(RunListing::getRevision));
    if (latest.isEmpty()) {
      return input;
    }
    RunListing run = latest.get();
    long unknown = ChronoUnit.DAYS.between(run.getWeek().plusWeeks(1), firstDay);
    err.println("Following on from run " + run.getRun() + "." + (unknown > 0 ? gap(unknown) : ""));
    return CarryOver.into(input, read(cluster, run));
  }

  private static String gap(long days) {
    return " The log lacks the %s since: only the history tables say who worked then."
        .formatted(Words.count(days, "day"));
  }

  private static SettledWeek read(Cluster cluster, RunListing run) {
    List<Event> events = RunLog.read(cluster, run);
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
