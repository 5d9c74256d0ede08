package org.wardline.reports.view;

import java.util.Locale;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.planning.bill.RideCosts;
import org.wardline.planning.invoice.Verdict;

/** The words for costs and verdicts, which are the same in tables and on the screen. */
public final class AccountsWords {
  private AccountsWords() {}

  /** Such as no-show or charged-twice. */
  public static String of(CostKind kind) {
    return hyphenated(kind);
  }

  public static String of(Verdict verdict) {
    return hyphenated(verdict);
  }

  /** A supplier is owed for a hired ride, and never for a fallback ride. */
  public static String category(RideCost cost) {
    return RideCosts.isFallback(cost) ? "fallback" : "hired";
  }

  private static String hyphenated(Enum<?> symbol) {
    return symbol.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
