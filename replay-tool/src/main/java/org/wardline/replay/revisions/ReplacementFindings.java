package org.wardline.replay.revisions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wardline.events.Repair;
import org.wardline.events.ReplacedPlan;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.ExpiredRunException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/** Tells an auditor how far a run's account of the plans that it replaces was checked. */
public final class ReplacementFindings {
  private ReplacementFindings() {}

  /**
   * Has no rows for a run that replaces nothing.
   *
   * @param log the run's log as the user named it
   * @param earlier the logs of the replaced plans, if the user named any
   * @throws LogException if the run misstates those plans
   */
  public static List<String> of(
      String log,
      SettledWeek week,
      List<String> earlier,
      Function<List<String>, List<LogFile>> reader) {
    List<ReplacedPlan> replaced = ReplacementCheck.replacedBy(week);
    if (replaced.isEmpty()) {
      if (!earlier.isEmpty()) {
        throw new BadInputException(
            "--repairs: run " + week.run() + " is no repair, and replaces no plan. Leave it out.");
      }
      return List.of();
    }
    List<String> runs = replaced.stream().map(ReplacedPlan::getRun).toList();
    String named = Words.runs(runs.stream());
    Repair repair = week.hospital().getRepair();
    String past =
        repair == null
            ? "The plan that it replaces on "
                + Words.dates(
                    replaced.stream().flatMap(it -> it.getDays().stream()).sorted().toList())
            : "All before " + Words.moment(repair.getFrom(), week.week().zone());
    if (earlier.isEmpty() && !log.equals(week.run())) {
      return List.of(
          "%s is as its input says of %s. To check that input, name %s run's log with --repairs."
              .formatted(past, named, runs.size() == 1 ? "that" : "each"));
    }
    List<String> names = earlier.isEmpty() ? runs : earlier;
    List<LogFile> files;
    try {
      files = reader.apply(names);
    } catch (ExpiredRunException expired) {
      return List.of(
          "%s is as its input says of %s. That cannot be checked, since run %s has expired."
              .formatted(past, named, expired.run()));
    }
    List<SettledWeek> given =
        IntStream.range(0, names.size())
            .mapToObj(i -> LogAuditor.verified(names.get(i), files.get(i)))
            .toList();
    Optional<String> fault = ReplacementCheck.fault(given, week);
    if (fault.isPresent()) {
      throw new LogException(
          Words.printable(
              "%s is no true %s of %s: %s."
                  .formatted(
                      log,
                      week.isRepair() ? "repair" : "replacement",
                      Words.runs(given.stream().map(SettledWeek::run)),
                      fault.get())));
    }
    return List.of(past + " is as it was in " + named + ".");
  }
}
