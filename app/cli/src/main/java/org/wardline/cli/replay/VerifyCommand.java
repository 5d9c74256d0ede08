package org.wardline.cli.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Event;
import org.wardline.files.KeyFiles;
import org.wardline.log.avro.LogFile;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.ExpiredRunException;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.folder.FolderFindings;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.revisions.OverrideList;
import org.wardline.replay.revisions.ReplacementFindings;
import org.wardline.replay.revisions.SealFindings;
import org.wardline.reports.text.AuditText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Audits one log, or a span of dates. */
@Command(
    name = "verify",
    description = {
      "Checks a log's digests, protocol steps, rules and fares, and the files beside it.",
      "With --from and --to in place of LOG, it checks all plans and charges of those dates."
    },
    sortOptions = false)
final class VerifyCommand extends Subcommand {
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
    return span.verify(logs, keys);
  }

  private int verify(String log, TrustedKeys keys) {
    FolderFindings folder = new FolderFindings(log, strict);
    LogFile file;
    try {
      file = logs.read(log);
    } catch (ExpiredRunException expired) {
      List<String> rows = logs.ask(it -> SealFindings.ofExpired(it, log, keys));
      screen().print(rows);
      return Exit.DONE;
    }
    SettledWeek week = LogAuditor.verified(log, file, keys);
    List<String> past = ReplacementFindings.of(log, week, earlier, logs::read);
    List<Event> events = week.events();
    screen().print(AuditText.passed(week));
    screen().print(past);
    OverrideList.of(week).forEach(it -> screen().print("Override in " + it));
    boolean filesPass = folder.tell(week, screen()::print);
    screen().print(SealFindings.signer(events.get(events.size() - 1), file.signature(), keys));
    screen().print("Seal: " + week.seal());
    if (strict && !filesPass) {
      throw LogOptions.failure("--strict: the files in " + log + " are not shown to be the log's.");
    }
    return Exit.DONE;
  }
}
