package org.wardline.cli.replay;

import java.util.List;
import java.util.concurrent.Callable;
import org.wardline.cli.Exit;
import org.wardline.cli.output.view.Words;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.RosterDrafted;
import org.wardline.events.TripBooked;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Parameters(paramLabel = "LOG", description = Logs.LOG)
  private String name;

  @Mixin private Logs logs;

  @Override
  public Integer call() {
    SettledWeek week = logs.verified(name);
    List<Event> events = week.events();
    List<TripBooked> trips = SettledWeek.bodies(events, TripBooked.class);
    long unproven = trips.stream().filter(trip -> !trip.getProvenCheapest()).count();
    int rosters =
        SettledWeek.bodies(events, OwnBestFound.class).size()
            + SettledWeek.bodies(events, RosterDrafted.class).size();

    Page page = Page.of(command);
    page.line("Run " + week.run() + " passes its audit.");
    page.line(
        "Checked %s, %s and %s."
            .formatted(
                Words.count(events.size(), "event"),
                Words.count(rosters, "roster"),
                Words.count(week.rides().size(), "ride")));
    if (unproven > 0) {
      page.line("Too large to be proven cheapest: " + Words.count(unproven, "trip") + ".");
    }
    week.wards().stream()
        .filter(ward -> ward.outcome().getTimedOut())
        .forEach(ward -> page.line(ward.name() + " timed out."));
    page.line("Seal: " + week.seal());
    return Exit.DONE;
  }
}
