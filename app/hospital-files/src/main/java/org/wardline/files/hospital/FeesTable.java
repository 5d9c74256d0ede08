package org.wardline.files.hospital;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wardline.events.CancellationFee;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Numbers;

/** What each supplier's contract charges for a ride that is cancelled, or that nobody came to. */
public final class FeesTable {
  private static final Column SUPPLIER =
      Column.required("supplier", "A supplier from the lines table.").ofOrganisations();
  public static final Column EVENT = Column.required("event", "Write cancellation or no-show.");
  private static final Column NOTICE =
      Column.optional("notice_hours", "A cancellation with less notice than this costs the fee.");
  private static final Column PERCENT =
      Column.optional("percent", "The percentage of the fare that is due.");
  private static final Column AMOUNT = Column.optional("amount", "A fixed amount that is due too.");
  public static final Layout LAYOUT =
      new Layout("cancellation_fees", SUPPLIER, EVENT, NOTICE, PERCENT, AMOUNT);
  public static final Keywords<Boolean> IS_NO_SHOW =
      new Keywords<Boolean>("an event").with(false, "cancellation").with(true, "no-show");
  private static final int MOST_NOTICE_HOURS = 10_000;

  private final Map<String, List<CancellationFee>> bySupplier = new HashMap<>();

  FeesTable(Folder folder, Settings settings, Names suppliers) {
    for (Row row : folder.recognised(LAYOUT).map(Table::rows).orElse(List.of())) {
      Optional<String> supplier = row.get(SUPPLIER).required(suppliers::parse);
      CancellationFee fee = fee(row, settings.amounts());
      if (supplier.isPresent() && row.isSound()) {
        add(row, bySupplier.computeIfAbsent(supplier.get(), unseen -> new ArrayList<>()), fee);
      }
    }
  }

  /** The no-show's first, and then by notice. */
  List<CancellationFee> of(String supplier) {
    return bySupplier.getOrDefault(supplier, List.of()).stream()
        .sorted(
            Comparator.comparingInt(fee -> Objects.requireNonNullElse(fee.getNoticeMinutes(), -1)))
        .toList();
  }

  private static void add(Row row, List<CancellationFee> fees, CancellationFee fee) {
    if (fees.stream()
        .anyMatch(it -> Objects.equals(it.getNoticeMinutes(), fee.getNoticeMinutes()))) {
      row.get(EVENT).error("An earlier row has this supplier's fee for the same case. Keep one.");
    }
    fees.add(fee);
  }

  private static CancellationFee fee(Row row, Amounts amounts) {
    Optional<Boolean> isNoShow = row.get(EVENT).required(IS_NO_SHOW::parse);
    if (isNoShow.orElse(false) && !row.get(NOTICE).isEmpty()) {
      row.get(NOTICE).error("A no-show gives no notice. Leave the cell empty.");
    }
    if (row.get(PERCENT).isEmpty() && row.get(AMOUNT).isEmpty()) {
      row.get(PERCENT).error("The row has no fee. Give a percent, an amount or both.");
    }
    Numbers numbers = row.numbers();
    Optional<Integer> notice =
        isNoShow.orElse(true)
            ? Optional.empty()
            : row.get(NOTICE).required(text -> numbers.minutes(text, 0, MOST_NOTICE_HOURS));
    return CancellationFee.newBuilder()
        .setNoticeMinutes(notice.orElse(null))
        .setPercent(row.get(PERCENT).optional(text -> percent(text, numbers)).orElse(0))
        .setAmount(row.get(AMOUNT).optional(text -> amounts.minorUnits(text, numbers)).orElse(0L))
        .build();
  }

  /** A spreadsheet stores 50% as 0.5, and 100% as 1. */
  private static int percent(String text, Numbers numbers) {
    String digits = text.replace("%", "").strip();
    BigDecimal number = numbers.decimal(digits, 0, 100);
    boolean isFraction = digits.equals(text) && number.compareTo(BigDecimal.ONE) <= 0;
    return Numbers.DECIMAL_POINT.whole(
        (isFraction ? number.movePointRight(2) : number).toPlainString(), 0, 100);
  }
}
