package org.wardline.cli.replan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.planning.revise.FindCover;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.revise.Vacancy;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.text.TextTable;
import org.wardline.ward.roster.WardRepair.StandIn;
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

  @Parameters(paramLabel = "RUN", description = LogOptions.LOG)
  private String name;

  @Mixin private RepairOptions happened;
  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    Clock clock = Clock.systemUTC();
    PrintWriter err = command.commandLine().getErr();
    SettledWeek week = logs.verified(name);
    RepairRequest request = happened.request(week, EditOptions.NONE, clock, err);
    RepairStart start = happened.start(week, clock);
    FindCover cover = new FindCover(week, request, start, Screen.errors(command)::print);
    List<Vacancy> vacancies = logs.askIfPossible(cover::vacancies, cover::vacanciesWithoutCalendar);

    Screen screen = Screen.of(command);
    screen.print(
        "Run %s from %s: %s short of people."
            .formatted(
                week.run(),
                Words.moment(start.at(), week.week().zone()),
                Words.count(vacancies.size(), "shift")));
    for (Vacancy vacancy : vacancies) {
      screen.section(
          vacancy.ward()
              + ", "
              + Words.shift(week.week(), vacancy.slot().day(), vacancy.slot().shift()),
          rows(vacancy, week.hospital().getCurrency()));
    }
    if (!vacancies.isEmpty()) {
      screen.out().println();
      screen.print(
          "Nothing was changed. `wardline replan` chooses, or takes your choice with --call-in ID DATE SHIFT.");
    }
    return Exit.DONE;
  }

  private static List<String> rows(Vacancy vacancy, String currency) {
    TextTable table =
        new TextTable().row("Id", "Name", "Points lost", "Transport", "Total, " + currency, "");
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
    List<String> rows =
        new ArrayList<>(
            vacancy.free().isEmpty()
                ? List.of("Nobody can simply take it. `wardline replan --draft` tries swaps too.")
                : table.rows());
    vacancy.stopped().stream()
        .collect(
            groupingBy(
                it -> it.obstacle().orElseThrow(),
                TreeMap::new,
                mapping(it -> Words.name(it.person()), joining(", "))))
        .forEach((obstacle, names) -> rows.add(obstacle + ": " + names + "."));
    return rows;
  }
}
