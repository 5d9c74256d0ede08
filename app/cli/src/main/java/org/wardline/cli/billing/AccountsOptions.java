package org.wardline.cli.billing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.cli.options.ClusterOptions;
import org.wardline.files.TypedName;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaBillingRecords;
import org.wardline.planning.log.BillingRecords;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say whose billing records are meant, and where they are. */
final class AccountsOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--hospital",
      paramLabel = "NAME",
      description = "Only this hospital, if the log has several.")
  private Optional<String> hospital = Optional.empty();

  @Mixin private ClusterOptions cluster;

  /** It creates no topic, so the right to read is enough. */
  <T> T read(Function<BillingRecords, T> question) {
    try (Connection connection = connect()) {
      return KafkaBillingRecords.use(connection.cluster(), question);
    }
  }

  /** When this returns, the log is on disk. */
  <T> T change(Function<BillingRecords, T> useCase) {
    try (Connection connection = cluster.prepared(connect())) {
      return KafkaBillingRecords.use(connection.cluster(), useCase);
    }
  }

  Optional<String> typedHospital() {
    return hospital;
  }

  /** The named one, or else all that have billed anything. */
  List<String> hospitals(BillingRecords records) {
    List<String> all = records.hospitals();
    if (all.isEmpty()) {
      throw new BadInputException(
          "Nothing is billed in this log. Plan a period without --draft, or check --data or --bootstrap.");
    }
    return hospital.map(name -> List.of(TypedName.among(all, "--hospital", name))).orElse(all);
  }

  String oneHospital(BillingRecords records) {
    List<String> all = hospitals(records);
    if (all.size() > 1) {
      throw new BadInputException(
          Words.printable(
              "The log has several hospitals. Give --hospital with one of "
                  + String.join(", ", all)
                  + "."));
    }
    return all.get(0);
  }

  private Connection connect() {
    // A --data that came before a subcommand's name would be ignored, and the wrong log changed.
    for (CommandSpec above = command.parent(); above != null; above = above.parent()) {
      if (!above.commandLine().getParseResult().matchedOptions().isEmpty()) {
        throw new BadInputException("Put the options after `" + command.qualifiedName() + "`.");
      }
    }
    return cluster.connectToExistingLog();
  }
}
