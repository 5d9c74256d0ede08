package org.wardline.ward.compile;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wardline.events.Rule;

/** Names a rule so that a head nurse can find its row, as in "max_shifts 2 (student, Night)". */
public final class RuleLabel {
  private RuleLabel() {}

  static String of(Rule rule, WardIndex ward) {
    List<String> scope = new ArrayList<>(rule.getWho());
    rule.getShifts().forEach(shift -> scope.add(ward.label(shift)));
    rule.getWeekdays().stream()
        .map(day -> DayOfWeek.valueOf(day.name()))
        .forEach(day -> scope.add(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
    rule.getDates().forEach(date -> scope.add(date.toString()));
    rule.getThenShifts().forEach(shift -> scope.add("then " + ward.label(shift)));
    rule.getPartners().forEach(partner -> scope.add("with " + partner));
    return rule.getKind()
        + value(rule)
        + (scope.isEmpty() ? "" : " (" + String.join(", ", scope) + ")");
  }

  /** The name of the rule that has this label, as an override states it. */
  public static String ruleOf(String label) {
    int space = label.indexOf(' ');
    return space < 0 || label.equals(BuiltInRule.OVERLAP.text())
        ? label
        : label.substring(0, space);
  }

  private static String value(Rule rule) {
    return switch (RuleKinds.form(rule.getKind())) {
      case PAIR, COMPANY, PLAIN -> "";
      case COUNT,
          HOURS,
          COUNT_IN_PERIOD,
          HOURS_IN_PERIOD,
          HOURS_AFTER,
          BALANCE,
          MARGIN,
          SUCCESSION ->
          " " + BigDecimal.valueOf(rule.getValue()).stripTrailingZeros().toPlainString();
    };
  }
}
