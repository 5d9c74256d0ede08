package org.wardline.cli.replan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Edit;
import org.wardline.files.TypedChanges;
import org.wardline.files.roster.EditedRosterFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.revise.EditedRoster;
import org.wardline.planning.revise.RosterEdits;
import org.wardline.planning.week.SettledWeek;
import picocli.CommandLine.Option;

/** The options with which a head nurse changes a roster herself. */
final class EditOptions {
  static final EditOptions NONE = new EditOptions();

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description =
          "An edited roster.csv, or a ward's edited roster.xlsx. Repeat it for more wards.")
  private List<Path> rosters = new ArrayList<>();

  @Option(
      names = "--swap",
      paramLabel = "ID ID DATE...",
      hideParamSyntax = true,
      parameterConsumer = RepairOptions.Phrase.class,
      description = "Two people exchange their shifts on these days. Repeat it for more pairs.")
  private List<List<String>> swaps = new ArrayList<>();

  @Option(
      names = "--override",
      paramLabel = "REASON",
      description = "Keep the edits even if they break a hard rule. The audit shows the reason.")
  private @Nullable String reason;

  boolean isEmpty() {
    return rosters.isEmpty() && swaps.isEmpty();
  }

  Map<String, List<Edit>> edits(SettledWeek week, TypedChanges typed, Consumer<String> notices) {
    RosterEdits edits = new RosterEdits(week);
    for (Path file : rosters) {
      EditedRoster roster = EditedRosterFile.read(file, week);
      roster.notices().forEach(notices);
      edits.take(roster, file.toString());
    }
    swaps.forEach(words -> typed.swap(words, edits));
    return edits.edits();
  }

  Optional<String> overrideReason() {
    if (reason != null && (reason.isBlank() || isEmpty())) {
      throw new BadInputException(
          "--override: give a reason in words, together with --roster or --swap.");
    }
    return Optional.ofNullable(reason).map(String::strip);
  }
}
