package org.wardline.cli.replan;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.RevisedFiles;
import org.wardline.files.TypedChanges;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say what has happened, and when. */
final class RepairOptions {
  @Option(
      names = "--absent",
      paramLabel = "ID DATE...",
      hideParamSyntax = true,
      parameterConsumer = Phrase.class,
      description =
          "Who cannot work on which days. WARD/ID tells apart ids that repeat. Repeat it for more people.")
  private List<List<String>> absent = new ArrayList<>();

  @Option(
      names = "--present",
      paramLabel = "ID DATE...",
      hideParamSyntax = true,
      parameterConsumer = Phrase.class,
      description = "Takes an earlier --absent back: who can work on which days after all.")
  private List<List<String>> present = new ArrayList<>();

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
  private Optional<Path> folder = Optional.empty();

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
    return absent.isEmpty() && present.isEmpty() && calledIn.isEmpty() && folder.isEmpty();
  }

  RepairRequest request(SettledWeek week, EditOptions edits, Clock clock, Screen errors) {
    Optional<WeekInput> files = folder.map(it -> RevisedFiles.read(it, week, errors::print));
    TypedChanges typed =
        new TypedChanges(
            files.map(WeekInput::wards).orElse(week.wards().stream().map(WardWeek::ward).toList()),
            week.week(),
            clock);
    return new RepairRequest(
        files,
        absent.stream().flatMap(words -> typed.absences("--absent", words).stream()).toList(),
        present.stream().flatMap(words -> typed.absences("--present", words).stream()).toList(),
        calledIn.stream().map(typed::callIn).toList(),
        edits.edits(week, typed, errors::print),
        edits.overrideReason());
  }

  RepairStart start(SettledWeek week, Clock clock) {
    return from == null
        ? RepairStart.now(week, clock)
        : RepairStart.typed(TypedChanges.moment(from, week.week(), clock), week);
  }
}
