package org.wardline.cli.operate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.wardline.cli.options.ClusterOptions;
import org.wardline.cli.options.HospitalOption;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.TypedDates;
import org.wardline.planning.BadInputException;
import org.wardline.planning.expire.ExpireRuns;
import org.wardline.planning.expire.Expiry;
import org.wardline.planning.expire.HeldHistory;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.reports.text.ExpiryText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Deletes the people from old runs. */
@Command(
    name = "expire",
    description = "Deletes all that names a person from old runs. Their charges and seals stay.",
    sortOptions = false)
public final class ExpireCommand extends Subcommand {
  @Option(
      names = "--before",
      required = true,
      paramLabel = "DATE",
      description = "A run expires if its last day is before this date. That cannot be undone.")
  private String date;

  @Mixin private HospitalOption hospital;

  @Option(names = "--dry-run", description = "Say what would expire, and change nothing.")
  private boolean dryRun;

  @Mixin private ClusterOptions where;

  private final Clock clock = Clock.system(ZoneId.systemDefault());

  @Override
  public Integer call() {
    LocalDate before = TypedDates.date("--before", date, clock);
    List<String> rows;
    try (Connection connection =
        dryRun ? where.connectToExistingLog() : where.prepared(where.connectToExistingLog())) {
      rows = KafkaLog.use(connection.cluster(), AgentHosting.USUAL, log -> expire(log, before));
    }
    screen().print(rows);
    return Exit.DONE;
  }

  private List<String> expire(PlanningLog log, LocalDate before) {
    ExpireRuns useCase = new ExpireRuns(log, before, errors()::print);
    List<Expiry> expiries = useCase.find(hospital.name());
    List<String> planned =
        expiries.stream().flatMap(it -> ExpiryText.planned(it, before).stream()).toList();
    if (dryRun) {
      return planned;
    }
    confirmAFutureDate(before, planned);
    useCase.expire(expiries);
    List<String> rows = new ArrayList<>();
    for (Expiry expiry : expiries) {
      rows.addAll(
          ExpiryText.done(expiry, before, HeldHistory.before(before, log, expiry.hospital())));
    }
    rows.addAll(ExpiryText.ending(where.isExternal()));
    return rows;
  }

  /**
   * A mistyped year would delete the plans that people are working. A scheduled job is not asked.
   */
  private void confirmAFutureDate(LocalDate before, List<String> planned) {
    if (Screen.isTerminal() && before.isAfter(LocalDate.now(clock))) {
      errors().print(planned);
      errors().print(before + " is in the future. Type yes to go on.");
      Scanner typed = new Scanner(System.in, UTF_8);
      if (!typed.hasNextLine() || !typed.nextLine().strip().equals("yes")) {
        throw new BadInputException("Nothing has expired.");
      }
    }
  }
}
