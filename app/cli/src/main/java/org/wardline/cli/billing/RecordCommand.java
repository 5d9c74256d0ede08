package org.wardline.cli.billing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.billing.RideCost;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.TypedDates;
import org.wardline.planning.bill.AdjustRides;
import org.wardline.planning.bill.Adjustments;
import org.wardline.planning.bill.Ledger;
import org.wardline.reports.text.AccountsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** One subcommand for each thing that can happen to a ride. */
@Command(
    name = "record",
    description = "Records what happened to a ride. To repeat a command changes nothing.",
    subcommands = RecordExtraCommand.class)
final class RecordCommand {
  private static final String RIDE = "The ride's id, as on the run sheet.";
  private static final String FEE = "What it costs, in the place of the contract's fee.";

  @Spec private CommandSpec command;

  @Command(
      name = "cancellation",
      description = "The ride was cancelled. It costs the contract's fee, and no longer its fare.",
      sortOptions = false)
  int cancellation(
      @Parameters(paramLabel = "RIDE", description = RIDE) String ride,
      @Option(
              names = "--at",
              required = true,
              paramLabel = "WHEN",
              description =
                  "When the supplier was told, such as '2027-01-04 05:30' in the hospital's time.")
          String at,
      @Option(names = "--fee", paramLabel = "AMOUNT", description = FEE) Optional<BigDecimal> fee,
      @Mixin AccountsOptions accounts) {
    LocalDateTime told = TypedDates.moment("--at", at, Clock.systemUTC());
    return record(
        accounts, ledger -> List.of(new Adjustments(ledger).cancellation(ride, told, fee)));
  }

  @Command(
      name = "no-show",
      description = "The vehicle came, and no passenger did.",
      sortOptions = false)
  int noShow(
      @Parameters(paramLabel = "RIDE", description = RIDE) String ride,
      @Option(names = "--fee", paramLabel = "AMOUNT", description = FEE) Optional<BigDecimal> fee,
      @Mixin AccountsOptions accounts) {
    return record(accounts, ledger -> List.of(new Adjustments(ledger).noShow(ride, fee)));
  }

  @Command(
      name = "not-driven",
      description = "No vehicle came, so nothing is owed.",
      sortOptions = false)
  int notDriven(
      @Parameters(paramLabel = "RIDE", description = RIDE) String ride,
      @Mixin AccountsOptions accounts) {
    return record(accounts, ledger -> List.of(new Adjustments(ledger).notDriven(ride)));
  }

  @Command(
      name = "undo",
      description = "Takes back all that was recorded of the ride.",
      sortOptions = false)
  int undo(
      @Parameters(paramLabel = "RIDE", description = RIDE) String ride,
      @Mixin AccountsOptions accounts) {
    return record(accounts, ledger -> new Adjustments(ledger).undoing(ride).stream().toList());
  }

  int record(AccountsOptions accounts, Function<Ledger, List<RideCost>> costs) {
    List<RideCost> recorded =
        accounts.change(
            records -> new AdjustRides(records).adjust(accounts.oneHospital(records), costs));
    Screen.of(command).print(AccountsText.recorded(recorded));
    return Exit.DONE;
  }
}
