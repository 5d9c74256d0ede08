package org.wardline.cli.replay;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.Exit;
import org.wardline.cli.text.Screen;
import org.wardline.events.Person;
import org.wardline.replay.compare.WardHistory;
import org.wardline.replay.week.SettledWeek;
import org.wardline.replay.week.WardWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Answers "why this shift?" and "why this ride?". */
@Command(
    name = "explain",
    description = "Says in plain words what the negotiation changed, and what that saved and cost.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", description = Logs.LOG)
  private String name;

  @Option(
      names = "--nurse",
      paramLabel = "ID",
      description = "One person. Add --ward if several wards use the id.")
  private @Nullable String nurse;

  @Option(names = "--ride", paramLabel = "ID", description = "One ride of rides.csv.")
  private @Nullable String ride;

  @Option(names = "--ward", paramLabel = "NAME", description = "One ward.")
  private @Nullable String ward;

  @Mixin private Logs logs;

  @Override
  public Integer call() {
    if ((ride == null) == (nurse == null && ward == null)) {
      throw new BadInputException("Say what to explain: --nurse ID, --ride ID or --ward NAME.");
    }
    SettledWeek week = logs.verified(name);
    Screen screen = Screen.of(command);
    if (ride != null) {
      List<String> ids = week.rides().stream().map(named -> named.ride().getId()).toList();
      RideStory.tell(
          week, week.rides().get(ids.indexOf(Choice.among(ids, "--ride", ride))), screen);
    } else if (nurse != null) {
      explainNurse(week, nurse, screen);
    } else {
      WardHistory.of(week, chosenWards(week)).forEach(it -> WardStory.tell(week, it, screen));
    }
    return Exit.DONE;
  }

  private void explainNurse(SettledWeek week, String typed, Screen screen) {
    Predicate<WardWeek> chosen = chosenWards(week);
    List<String> ids = week.wards().stream().filter(chosen).flatMap(w -> ids(w).stream()).toList();
    String id = Choice.among(ids, "--nurse", typed);
    List<WardHistory> wards = WardHistory.of(week, chosen.and(it -> ids(it).contains(id)));
    if (wards.size() > 1) {
      screen.line(wards.size() + " wards have someone with this id. Add --ward to choose one.");
    }
    for (WardHistory history : wards) {
      if (wards.size() > 1) {
        screen.line("");
      }
      Person person = history.ward().ward().getStaff().get(ids(history.ward()).indexOf(id));
      new NurseStory(new Telling(week), history, person).tell(screen);
    }
  }

  private Predicate<WardWeek> chosenWards(SettledWeek week) {
    if (ward == null) {
      return any -> true;
    }
    String chosen = Choice.among(week.opening().getWards(), "--ward", ward);
    return it -> it.name().equals(chosen);
  }

  private static List<String> ids(WardWeek ward) {
    return ward.ward().getStaff().stream().map(Person::getId).toList();
  }
}
