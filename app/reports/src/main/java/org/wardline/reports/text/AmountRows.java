package org.wardline.reports.text;

import org.wardline.planning.text.Words;

/**
 * Amounts with their names. The amount comes first, so that names in any script leave the column
 * straight.
 */
record AmountRows(String currency, long largest) {
  String row(long amount, String name) {
    int indent = Math.max(0, money(largest).length() - money(amount).length());
    return " ".repeat(2 + indent) + money(amount) + "  " + name;
  }

  String money(long amount) {
    return Words.money(amount, currency);
  }
}
