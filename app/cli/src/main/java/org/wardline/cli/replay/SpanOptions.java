package org.wardline.cli.replay;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.HospitalOption;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.TypedDates;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.span.ChargeBook;
import org.wardline.replay.span.SpanAudit;
import org.wardline.replay.span.SpanText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make verify audit a span of dates. */
final class SpanOptions {
  private static final int MOST_YEARS = 100;

  @Spec private CommandSpec command;

  @Option(names = "--from", paramLabel = "DATE", description = "The first date to audit.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last date to audit.")
  private @Nullable String to;

  @Mixin private HospitalOption hospital;

  boolean isAsked() {
    return from != null || to != null || hospital.name().isPresent();
  }

  int verify(LogOptions logs, TrustedKeys keys) {
    SpanOfDates span = span();
    List<SpanAudit> audits;
    try (Connection connection = logs.connect()) {
      audits =
          KafkaLog.use(
              connection.cluster(),
              AgentHosting.USUAL,
              log ->
                  SpanAudit.of(
                      log,
                      () -> ChargeBook.read(connection.cluster()),
                      span,
                      hospital.name(),
                      keys));
    }
    if (audits.isEmpty()) {
      throw new BadInputException(
          "No hospital has published a plan in this log. Check --data or --bootstrap.");
    }
    for (SpanAudit audit : audits) {
      Screen.of(command).print(SpanText.findings(audit));
      Screen.errors(command).print(SpanText.faults(audit));
    }
    return audits.stream().allMatch(it -> it.faults().isEmpty()) ? Exit.DONE : Exit.FAILED;
  }

  private SpanOfDates span() {
    if (from == null || to == null) {
      throw new BadInputException("Give both --from DATE and --to DATE.");
    }
    Clock clock = Clock.systemUTC();
    BillingDates dates =
        new BillingDates(
            TypedDates.date("--from", from, clock), TypedDates.date("--to", to, clock));
    if (ChronoUnit.YEARS.between(dates.from(), dates.to()) >= MOST_YEARS) {
      throw new BadInputException(
          "--from and --to are %d years or more apart. Give a shorter span.".formatted(MOST_YEARS));
    }
    return new SpanOfDates(dates.from(), dates.to());
  }
}
