package org.wardline.cli.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.events.Event;
import org.wardline.events.Repair;
import org.wardline.events.ReplacedPlan;
import org.wardline.files.KeyFiles;
import org.wardline.log.avro.LogFile;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.ExpiredRunException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.folder.FolderFindings;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.revisions.OverrideList;
import org.wardline.replay.revisions.ReplacementCheck;
import org.wardline.replay.revisions.SealFindings;
import org.wardline.reports.text.AuditText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Audits one log, or a span of dates. */
@Command(
    name = "verify",
    description = {
      "Checks a log's digests, protocol steps, rules and fares, and the files beside it.",
      "With --from and --to in place of LOG, it checks all plans and charges of those dates."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", arity = "0..1", description = LogOptions.LOG)
  private @Nullable String name;

  @Option(
      names = "--repairs",
      paramLabel = "LOG",
      description =
          "The log of a run that this one mends or replaces. Repeat it for each. A run's id needs none.")
  private List<String> earlier = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Exit with 1 if the folder's files differ from the log's.")
  private boolean strict;

  @Option(
      names = "--public-key",
      paramLabel = "FILE",
      description = "Fail unless the seal is signed with this key. Repeat it to allow several.")
  private List<Path> keyFiles = new ArrayList<>();

  @Mixin private SpanOptions span;
  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    TrustedKeys keys = KeyFiles.trusted(keyFiles);
    if (name != null && !span.isAsked()) {
      return verify(name, keys);
    }
    if (name != null || !span.isAsked()) {
      throw new BadInputException("Give either a LOG, or --from DATE and --to DATE.");
    }
    if (strict || !earlier.isEmpty()) {
      throw new BadInputException("--strict and --repairs are for one LOG. Leave them out.");
    }
    return span.verify(logs, keys, command);
  }

  private int verify(String log, TrustedKeys keys) {
    FolderFindings folder = new FolderFindings(log, strict);
    LogFile file;
    try {
      file = logs.read(log);
    } catch (ExpiredRunException expired) {
      List<String> rows = logs.ask(it -> SealFindings.ofExpired(it, log, keys));
      Screen.of(command).print(rows);
      return Exit.DONE;
    }
    SettledWeek week = LogAuditor.verified(log, file, keys);
    List<String> past = checkPast(log, week);
    List<Event> events = week.events();
    Screen screen = Screen.of(command);
    screen.print(AuditText.passed(week));
    screen.print(past);
    OverrideList.of(week).forEach(it -> screen.print("Override in " + it));
    boolean filesPass = folder.tell(week, screen::print);
    screen.print(SealFindings.signer(events.get(events.size() - 1), file.signature(), keys));
    screen.print("Seal: " + week.seal());
    if (strict && !filesPass) {
      throw LogOptions.failure("--strict: the files in " + log + " are not shown to be the log's.");
    }
    return Exit.DONE;
  }

  /** For a run that replaces others, says how far its account of them was checked. */
  private List<String> checkPast(String log, SettledWeek week) {
    List<ReplacedPlan> replaced = ReplacementCheck.replacedBy(week);
    if (replaced.isEmpty()) {
      if (!earlier.isEmpty()) {
        throw new BadInputException(
            "--repairs: run " + week.run() + " is no repair, and replaces no plan. Leave it out.");
      }
      return List.of();
    }
    List<String> runs = replaced.stream().map(ReplacedPlan::getRun).toList();
    String named = Words.runs(runs.stream());
    Repair repair = week.hospital().getRepair();
    String past =
        repair == null
            ? "The plan that it replaces on "
                + Words.dates(
                    replaced.stream().flatMap(it -> it.getDays().stream()).sorted().toList())
            : "All before " + Words.moment(repair.getFrom(), week.week().zone());
    if (earlier.isEmpty() && !log.equals(week.run())) {
      return List.of(
          "%s is as its input says of %s. To check that input, name %s run's log with --repairs."
              .formatted(past, named, runs.size() == 1 ? "that" : "each"));
    }
    List<String> names = earlier.isEmpty() ? runs : earlier;
    List<LogFile> files;
    try {
      files = logs.read(names);
    } catch (ExpiredRunException expired) {
      return List.of(
          "%s is as its input says of %s. That cannot be checked, since run %s has expired."
              .formatted(past, named, expired.run()));
    }
    List<SettledWeek> given =
        IntStream.range(0, names.size())
            .mapToObj(i -> LogAuditor.verified(names.get(i), files.get(i)))
            .toList();
    Optional<String> fault = ReplacementCheck.fault(given, week);
    if (fault.isPresent()) {
      throw LogOptions.failure(
          "%s is no true %s of %s: %s."
              .formatted(
                  log,
                  week.isRepair() ? "repair" : "replacement",
                  Words.runs(given.stream().map(SettledWeek::run)),
                  fault.get()));
    }
    return List.of(past + " is as it was in " + named + ".");
  }
}
