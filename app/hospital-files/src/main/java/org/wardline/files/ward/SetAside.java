package org.wardline.files.ward;

import java.util.Map;
import java.util.TreeMap;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.planning.text.Words;

/** Counts what one table holds in vain, so that each reason gets one notice. */
final class SetAside {
  static final String OTHER_DAYS = "for other days";

  static final String NOT_EMPLOYED = "of people who have left by then, or not yet begun";

  private final String noun;
  private final Map<String, Integer> counts = new TreeMap<>();

  SetAside(String noun) {
    this.noun = noun;
  }

  /** The reason completes "Set aside 2 requests". */
  void count(String reason) {
    counts.merge(reason, 1, Integer::sum);
  }

  void report(FilePosition table, Diagnostics diagnostics) {
    counts.forEach(
        (reason, count) ->
            diagnostics.notice(
                table, "Set aside " + Words.count(count, noun) + " " + reason + "."));
  }
}
