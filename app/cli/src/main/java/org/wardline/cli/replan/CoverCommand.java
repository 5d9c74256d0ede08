package org.wardline.cli.replan;

import java.time.Clock;
import java.util.List;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.planning.revise.FindCover;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.revise.Vacancy;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.text.CoverText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Ranks who could cover each shift that is short. It publishes nothing. */
@Command(
    name = "cover",
    description =
        "Ranks who could cover a sick call or a gap, with the cost of each. It changes nothing.",
    customSynopsis = "wardline cover RUN [--absent ID DATE...] [OPTIONS]",
    sortOptions = false)
public final class CoverCommand extends Subcommand {
  @Parameters(paramLabel = "RUN", description = LogOptions.LOG)
  private String name;

  @Mixin private RepairOptions happened;
  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    Clock clock = Clock.systemUTC();
    SettledWeek week = logs.verified(name);
    RepairRequest request = happened.request(week, EditOptions.NONE, clock, errors());
    RepairStart start = happened.start(week, clock);
    FindCover cover = new FindCover(week, request, start, errors()::print);
    List<Vacancy> vacancies = logs.askIfPossible(cover::vacancies, cover::vacanciesWithoutCalendar);

    screen().print(CoverText.of(week, start, vacancies));
    return Exit.DONE;
  }
}
