package org.wardline.cli.replan;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.text.Words;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.repair.Happenings;
import org.wardline.replay.repair.Happenings.CallIn;
import org.wardline.replay.repair.RepairInput;
import org.wardline.replay.show.Prose;
import org.wardline.replay.week.SettledWeek;
import org.wardline.replay.week.WardWeek;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say what has happened, and when. */
final class NewsOptions {
  @Option(
      names = "--absent",
      paramLabel = "ID DATE...",
      hideParamSyntax = true,
      parameterConsumer = Phrase.class,
      description =
          "Who cannot work on which days. WARD/ID tells apart ids that repeat. Repeat it for more people.")
  private List<List<String>> absent = new ArrayList<>();

  @Option(
      names = "--call-in",
      paramLabel = "ID DATE SHIFT",
      hideParamSyntax = true,
      parameterConsumer = Phrase.class,
      description = "Who has agreed to work which shift. Repeat it for more shifts.")
  private List<List<String>> calledIn = new ArrayList<>();

  @Option(
      names = "--hospital",
      paramLabel = "DIR",
      description = "Read the hospital's files again.")
  private @Nullable Path folder;

  @Option(
      names = "--from",
      paramLabel = "WHEN",
      description =
          "Nothing before this changes: a day, or 'Tue 06:00' in the hospital's time (default: now).")
  private @Nullable String from;

  /** Takes an option's words up to the next option, as one item. */
  static final class Phrase implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      List<String> phrase = new ArrayList<>();
      while (!words.isEmpty() && !words.peek().startsWith("--")) {
        phrase.add(words.pop());
      }
      option.<List<List<String>>>getValue().add(phrase);
    }
  }

  boolean isEmpty() {
    return absent.isEmpty() && calledIn.isEmpty() && folder == null;
  }

  Happenings news(SettledWeek week, Clock clock, PrintWriter err) {
    Optional<WeekInput> files =
        Optional.ofNullable(folder).map(it -> ChangedFiles.read(it, week, err));
    TypedNews typed =
        new TypedNews(
            files.map(WeekInput::wards).orElse(week.wards().stream().map(WardWeek::ward).toList()),
            week.week(),
            clock);
    return new Happenings(
        files,
        absent.stream().flatMap(words -> typed.absences(words).stream()).toList(),
        calledIn.stream().map(typed::callIn).toList());
  }

  /** Refuses a call-in that could only end as a gap. */
  static RepairInput input(SettledWeek week, Happenings news) {
    RepairInput input = new RepairInput(week, news);
    for (CallIn call : news.callIns()) {
      if (!input.allows(call)) {
        throw new BadInputException(
            Prose.printable(
                "--call-in: %s has refused %s %s, is on leave, or has no task on it. Change the ward's files, and add --hospital DIR."
                    .formatted(call.person(), Words.day(call.day()), call.shift())));
      }
    }
    return input;
  }

  Moment moment(SettledWeek week, Clock clock) {
    return from == null ? Moment.now(week, clock) : Moment.typed(from, week, clock);
  }
}
