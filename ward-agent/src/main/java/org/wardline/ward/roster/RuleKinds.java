package org.wardline.ward.roster;

import static org.wardline.ward.model.Penalty.BREACH;
import static org.wardline.ward.model.Penalty.SHORTFALL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.wardline.ward.model.Penalty;
import org.wardline.ward.model.PersonRule;
import org.wardline.ward.model.Tally;
import org.wardline.ward.rules.MaxRun;
import org.wardline.ward.rules.MinGap;
import org.wardline.ward.rules.MinRest;
import org.wardline.ward.rules.ShiftsWorked;

/** The rules that a rules table may name. A new rule is one unit and one line here. */
public final class RuleKinds {
  private static final Map<String, Consumer<RuleRow>> KINDS = new LinkedHashMap<>();

  static {
    each("min_shifts", SHORTFALL, (row, past) -> Tally.atLeast(row.count(), shifts(row)));
    each("max_shifts", BREACH, (row, past) -> Tally.atMost(row.count(), shifts(row)));
    each(
        "max_consecutive", BREACH, (row, past) -> new MaxRun(row.slots(), row.count(), past.run()));
    each("min_gap_days", BREACH, (row, past) -> new MinGap(row.slots(), row.count(), past.free()));
    each(
        "min_rest_hours",
        BREACH,
        (row, past) -> new MinRest(row.slots(), row.times(), row.seconds(), past.lastEnd()));
    KINDS.put("max_per_shift", row -> row.limitCrews(1, row.count(), BREACH));
  }

  private RuleKinds() {}

  public static List<String> names() {
    return List.copyOf(KINDS.keySet());
  }

  static void apply(String kind, RuleRow row) {
    Consumer<RuleRow> known = KINDS.get(kind);
    if (known == null) {
      throw new IllegalArgumentException("There is no rule " + kind + ". Use one of " + names());
    }
    known.accept(row);
  }

  /** Registers a rule that binds each person alone, with its penalty where it has no weight. */
  private static void each(String kind, Penalty hard, BiFunction<RuleRow, Past, PersonRule> unit) {
    KINDS.put(kind, row -> row.bindEach(hard, past -> unit.apply(row, past)));
  }

  private static ShiftsWorked shifts(RuleRow row) {
    return new ShiftsWorked(row.slots());
  }
}
