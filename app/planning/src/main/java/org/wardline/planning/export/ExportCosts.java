package org.wardline.planning.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.wardline.billing.ExportMade;
import org.wardline.billing.LedgerPosition;
import org.wardline.billing.RideCost;
import org.wardline.log.LogException;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.bill.RideCosts;
import org.wardline.planning.log.BillingRecords;
import org.wardline.planning.text.Words;

/**
 * The use case of the scheduled export. An export is staged, then counts by a record in the log,
 * and only then is delivered. So after a kill at any step, the next call delivers it or replaces
 * it, and never both.
 */
public record ExportCosts(BillingRecords records, ExportTarget target) {
  private static final int MOST_TRIES = 10;

  /** Returns the exports that it delivered: a killed command's, and one of all that is new. */
  public List<CostExport> whatIsNew(String hospital) {
    List<CostExport> delivered = new ArrayList<>();
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      // Before the ledger, or another command's export could seem ahead of that.
      List<ExportMade> made = records.exports().of(hospital);
      Ledger ledger = Ledger.read(records, hospital);
      delivered.addAll(deliver(ledger, made));
      CostExport next = export(ledger, made, made.size() + 1, ledger.position());
      if (next.changes().isEmpty()) {
        return delivered;
      }
      ExportMade record =
          ExportMade.newBuilder()
              .setHospital(hospital)
              .setFollows(made.size())
              .setAt(Instant.now())
              .setAttempt(UUID.randomUUID().toString())
              .setPosition(ledger.position())
              .build();
      target.stage(next, record.getAttempt());
      ExportMade counted = records.exports().append(hospital, record);
      if (counted.getAttempt().equals(record.getAttempt())) {
        delivered.addAll(deliver(ledger, Stream.concat(made.stream(), Stream.of(record)).toList()));
        return delivered;
      }
    }
    throw new LogException(
        "Other commands keep exporting for this hospital. Let them end, and repeat this one.");
  }

  /** Delivers an earlier export once more, just as it was, for when its file is lost. */
  public List<CostExport> again(String hospital, int number) {
    List<ExportMade> made = records.exports().of(hospital);
    if (number < 1 || number > made.size()) {
      throw new BadInputException(
          Words.printable(
              "--again: %s has had %s. Give the number in the name of one's file."
                  .formatted(hospital, Words.count(made.size(), "export"))));
    }
    Ledger ledger = Ledger.read(records, hospital);
    target.stage(export(ledger, made, number), made.get(number - 1).getAttempt());
    return deliver(ledger, made);
  }

  private List<CostExport> deliver(Ledger ledger, List<ExportMade> made) {
    return target
        .deliver(ledger.hospital(), made.stream().map(ExportMade::getAttempt).toList())
        .stream()
        .map(number -> export(ledger, made, number))
        .toList();
  }

  private static CostExport export(Ledger ledger, List<ExportMade> made, int number) {
    return export(ledger, made, number, made.get(number - 1).getPosition());
  }

  private static CostExport export(
      Ledger ledger, List<ExportMade> made, int number, LedgerPosition end) {
    List<RideCost> before =
        number == 1 ? List.of() : costsAt(ledger, made.get(number - 2).getPosition());
    List<RideCost> after = costsAt(ledger, end);
    return new CostExport(
        ledger.hospital(),
        number,
        Stream.concat(
                less(before, after).stream().map(RideCosts::negated), less(after, before).stream())
            .toList());
  }

  private static List<RideCost> costsAt(Ledger ledger, LedgerPosition position) {
    return ledger
        .at(position)
        .orElseThrow(
            () ->
                new LogException(
                    Words.printable(
                        "An earlier export for %s has more than the billing topics now hold, so nothing is exported. Kafka has lost records. Repeat the hospital's last commands, or restore a backup."
                            .formatted(ledger.hospital()))))
        .costs()
        .stream()
        .filter(cost -> cost.getAmount() != 0)
        .toList();
  }

  /** It counts repeats, since overlapping weeks of earlier releases may have the same ride. */
  private static List<RideCost> less(List<RideCost> costs, List<RideCost> others) {
    Map<RideCost, Integer> left = new HashMap<>();
    others.forEach(cost -> left.merge(cost, 1, Integer::sum));
    List<RideCost> rest = new ArrayList<>();
    for (RideCost cost : costs) {
      if (left.merge(cost, -1, Integer::sum) < 0) {
        rest.add(cost);
      }
    }
    return rest;
  }
}
