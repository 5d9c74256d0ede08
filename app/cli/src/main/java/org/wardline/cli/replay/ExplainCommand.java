package org.wardline.cli.replay;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Person;
import org.wardline.files.TypedName;
import org.wardline.planning.BadInputException;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.compare.NegotiatedChanges;
import org.wardline.replay.explain.PersonExplanation;
import org.wardline.replay.explain.RideExplanation;
import org.wardline.replay.explain.WardExplanation;
import org.wardline.replay.explain.WeekWords;
import org.wardline.reports.text.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Answers "why this shift?" and "why this ride?". */
@Command(
    name = "explain",
    description = "Says in plain words what the negotiation changed, and what that saved and cost.",
    sortOptions = false)
final class ExplainCommand extends Subcommand {

  @Option(
      names = "--nurse",
      paramLabel = "ID",
      description = "One person. Add --ward if several wards use the id.")
  private @Nullable String nurse;

  @Option(names = "--ride", paramLabel = "ID", description = "One ride of rides.csv.")
  private @Nullable String ride;

  @Option(names = "--ward", paramLabel = "NAME", description = "One ward.")
  private @Nullable String ward;

  @Mixin private NamedLog source;

  @Override
  public Integer call() {
    if ((ride == null) == (nurse == null && ward == null)) {
      throw new BadInputException("Say what to explain: --nurse ID, --ride ID or --ward NAME.");
    }
    SettledWeek week = source.verified();
    TextReport report = new TextReport();
    if (ride != null) {
      List<String> ids = week.rides().stream().map(named -> named.ride().getId()).toList();
      RideExplanation.write(
          week, week.rides().get(ids.indexOf(TypedName.among(ids, "--ride", ride))), report);
    } else if (nurse != null) {
      explainNurse(week, nurse, report);
    } else {
      NegotiatedChanges.of(week, chosenWards(week))
          .forEach(it -> WardExplanation.write(week, it, report));
    }
    screen().print(report.rows());
    return Exit.DONE;
  }

  private void explainNurse(SettledWeek week, String typed, TextReport report) {
    Predicate<WardWeek> chosen = chosenWards(week);
    List<String> ids = week.wards().stream().filter(chosen).flatMap(w -> ids(w).stream()).toList();
    String id = TypedName.among(ids, "--nurse", typed);
    List<NegotiatedChanges> wards =
        NegotiatedChanges.of(week, chosen.and(it -> ids(it).contains(id)));
    if (wards.size() > 1) {
      report.add(wards.size() + " wards have someone with this id. Add --ward to choose one.");
    }
    for (NegotiatedChanges history : wards) {
      if (wards.size() > 1) {
        report.add("");
      }
      Person person = history.ward().ward().getStaff().get(ids(history.ward()).indexOf(id));
      new PersonExplanation(new WeekWords(week), history, person).write(report);
    }
  }

  private Predicate<WardWeek> chosenWards(SettledWeek week) {
    if (ward == null) {
      return any -> true;
    }
    String chosen = TypedName.among(week.opening().getWards(), "--ward", ward);
    return it -> it.name().equals(chosen);
  }

  private static List<String> ids(WardWeek ward) {
    return ward.ward().getStaff().stream().map(Person::getId).toList();
  }
}
