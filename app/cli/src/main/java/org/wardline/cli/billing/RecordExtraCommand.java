package org.wardline.cli.billing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.wardline.events.Direction;
import org.wardline.files.TypedDates;
import org.wardline.files.TypedName;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.Adjustments;
import org.wardline.planning.bill.ExtraRide;
import org.wardline.planning.bill.Ledger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Records a ride that no plan has. */
@Command(name = "extra", description = "A ride was driven that no plan has.", sortOptions = false)
final class RecordExtraCommand implements Callable<Integer> {
  @ParentCommand private RecordCommand parent;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "WHEN",
      description = "When it reached or left the hospital, such as '2027-01-04 07:00'.")
  private String at;

  @Option(names = "--line", required = true, paramLabel = "NAME", description = "Its line.")
  private String line;

  @Option(
      names = "--direction",
      required = true,
      paramLabel = "WAY",
      description = "pickup or return.")
  private Direction direction;

  @Option(
      names = "--ward",
      required = true,
      paramLabel = "NAME",
      description = "The ward that pays. Repeat it for each passenger, to share the cost.")
  private List<String> wards;

  @Option(
      names = "--amount",
      required = true,
      paramLabel = "AMOUNT",
      description = "What it costs.")
  private BigDecimal amount;

  @Option(
      names = "--fallback",
      description = "It was someone's own way, and not the supplier's vehicle.")
  private boolean fallback;

  @Option(
      names = "--number",
      paramLabel = "N",
      description = "2 for a second extra ride on the same trip, and so on (default: 1).")
  private int number = 1;

  @Mixin private AccountsOptions accounts;

  @Override
  public Integer call() {
    LocalDateTime time = TypedDates.moment("--at", at, Clock.systemUTC());
    if (number < 1) {
      throw new BadInputException("--number: give 1 or more.");
    }
    return parent.record(
        accounts, ledger -> List.of(new Adjustments(ledger).extra(ride(ledger, time), number)));
  }

  private ExtraRide ride(Ledger ledger, LocalDateTime time) {
    return new ExtraRide(
        time,
        TypedName.among(ledger.lines(), "--line", line),
        direction.name().toLowerCase(Locale.ROOT),
        fallback,
        wards.stream().map(ward -> TypedName.among(ledger.wards(), "--ward", ward)).toList(),
        Adjustments.minorUnits("--amount", amount, ledger.currencyOn(time.toLocalDate())));
  }
}
