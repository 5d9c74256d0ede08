package org.wardline.cli.replan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.wardline.cli.Exit;
import org.wardline.cli.replay.Logs;
import org.wardline.cli.text.Columns;
import org.wardline.cli.text.Screen;
import org.wardline.cli.text.Words;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.repair.Happenings;
import org.wardline.replay.repair.Happenings.Absence;
import org.wardline.replay.repair.Vacancy;
import org.wardline.replay.week.SettledWeek;
import org.wardline.ward.roster.Repairs.StandIn;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Ranks who could cover each shift that is short. It publishes nothing. */
@Command(
    name = "cover",
    description =
        "Ranks who could cover a sick call or a gap, with the cost of each. It changes nothing.",
    customSynopsis = "wardline cover RUN [--absent ID DATE...] [OPTIONS]",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CoverCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "RUN", description = Logs.LOG)
  private String name;

  @Mixin private NewsOptions happened;
  @Mixin private Logs logs;

  @Override
  public Integer call() {
    Clock clock = Clock.systemUTC();
    PrintWriter err = command.commandLine().getErr();
    SettledWeek week = logs.verified(name);
    Happenings news = happened.news(week, clock, err);
    Moment moment = happened.moment(week, clock);
    moment.check(week, news, err);
    WeekInput input =
        NewsOptions.input(week, news).from(moment.at(), week.opening().getRevision()).input();
    Set<String> wards = news.absences().stream().map(Absence::ward).collect(toSet());
    List<Vacancy> vacancies = Vacancy.in(input, ward -> wards.isEmpty() || wards.contains(ward));

    Screen screen = Screen.of(command);
    screen.line(
        "Run %s from %s: %s short of people."
            .formatted(
                week.run(),
                Words.moment(moment.at(), week.week().zone()),
                Words.count(vacancies.size(), "shift")));
    for (Vacancy vacancy : vacancies) {
      screen.section(
          vacancy.ward() + ", " + Words.shift(vacancy.slot().day(), vacancy.slot().shift()),
          lines(vacancy, week.hospital().getCurrency()));
    }
    if (!vacancies.isEmpty()) {
      screen.out().println();
      screen.line(
          "Nothing was changed. `wardline replan` chooses, or takes your choice with --call-in ID DATE SHIFT.");
    }
    return Exit.DONE;
  }

  private static List<String> lines(Vacancy vacancy, String currency) {
    Columns table =
        new Columns().row("Id", "Name", "Points lost", "Transport", "Total, " + currency, "");
    for (Vacancy.Offer offer : vacancy.free()) {
      StandIn who = offer.standIn();
      table.row(
          who.person().getId(),
          Words.name(who.person()),
          Words.number(who.points()),
          Words.amount(offer.transport(), currency),
          Words.amount(offer.total(), currency),
          who.retasked() == 0
              ? ""
              : "with a change of task for " + Words.count(who.retasked(), "other"));
    }
    List<String> lines =
        new ArrayList<>(
            vacancy.free().isEmpty()
                ? List.of("Nobody can simply take it. `wardline replan --draft` tries swaps too.")
                : table.lines());
    vacancy.stopped().stream()
        .collect(
            groupingBy(
                it -> it.obstacle().orElseThrow(),
                TreeMap::new,
                mapping(it -> Words.name(it.person()), joining(", "))))
        .forEach((obstacle, names) -> lines.add(obstacle + ": " + names + "."));
    return lines;
  }
}
