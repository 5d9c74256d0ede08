package org.wardline.cli.replay;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Repair;
import org.wardline.events.RosterDrafted;
import org.wardline.events.TripBooked;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.revisions.RepairCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Audits one log. */
@Command(
    name = "verify",
    description = "Checks a log's digests, protocol steps, rules and fares.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", description = LogOptions.LOG)
  private String name;

  @Option(
      names = "--repairs",
      paramLabel = "LOG",
      description = "For a repair, the log of the run that it mends. A run's id needs none.")
  private @Nullable String earlier;

  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    SettledWeek week = logs.verified(name);
    Optional<String> past = checkPast(week);
    List<Event> events = week.events();
    List<TripBooked> trips = SettledWeek.bodies(events, TripBooked.class);
    long unproven = trips.stream().filter(trip -> !trip.getProvenCheapest()).count();
    int rosters =
        SettledWeek.bodies(events, OwnBestFound.class).size()
            + SettledWeek.bodies(events, RosterDrafted.class).size();

    Screen screen = Screen.of(command);
    screen.print("Run " + week.run() + " passes its audit.");
    screen.print(
        "Checked %s, %s and %s."
            .formatted(
                Words.count(events.size(), "event"),
                Words.count(rosters, "roster"),
                Words.count(week.rides().size(), "ride")));
    if (unproven > 0) {
      screen.print("Too large to be proven cheapest: " + Words.count(unproven, "trip") + ".");
    }
    week.wards().stream()
        .filter(ward -> ward.outcome().getTimedOut())
        .forEach(ward -> screen.print(ward.name() + " timed out."));
    past.ifPresent(screen::print);
    screen.print("Seal: " + week.seal());
    return Exit.DONE;
  }

  /** For a repair, says how far its past was checked. */
  private Optional<String> checkPast(SettledWeek week) {
    Repair repair = week.hospital().getRepair();
    if (repair == null) {
      if (earlier != null) {
        throw new BadInputException(
            "--repairs: run " + week.run() + " is no repair. Leave it out.");
      }
      return Optional.empty();
    }
    String frozen = "All before " + Words.moment(repair.getFrom(), week.week().zone()) + " is as ";
    if (earlier == null && !name.equals(week.run())) {
      return Optional.of(
          frozen
              + "its input says of run "
              + repair.getRun()
              + ". To check that input, name that run's log with --repairs.");
    }
    SettledWeek mended = logs.verified(earlier == null ? repair.getRun() : earlier);
    Optional<String> fault = RepairCheck.fault(mended, week);
    if (fault.isPresent()) {
      throw LogOptions.failure(
          name + " is no true repair of run " + mended.run() + ": " + fault.get() + ".");
    }
    return Optional.of(frozen + "it was in run " + mended.run() + ".");
  }
}
