package org.wardline.reports.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.planning.expire.Expiry;
import org.wardline.planning.expire.HeldHistory;
import org.wardline.planning.text.Words;

/** An expiry, before and after it is done, as plain text. */
public final class ExpiryText {
  private ExpiryText() {}

  public static List<String> planned(Expiry expiry, LocalDate before) {
    return rows(expiry, before, "would expire");
  }

  public static List<String> done(Expiry expiry, LocalDate before, Optional<HeldHistory> history) {
    List<String> rows = rows(expiry, before, "expired");
    rows.add(
        history
            .map(
                it ->
                    "  Shifts and leave from %s to %s stay as history in %s, until you expire --before %s."
                        .formatted(
                            it.from(),
                            before.minusDays(1),
                            Words.count(it.runs(), "later run"),
                            it.goneBefore()))
            .orElse("  No run holds anyone's shifts or leave from before " + before + "."));
    return rows;
  }

  public static List<String> ending(boolean onCluster) {
    return List.of(
        onCluster
            ? "The people in expired runs can no longer be read. The brokers remove their files within about six minutes."
            : "The people in expired runs are deleted from the data folder.",
        "Charges and seals stay. Delete old output folders and backups yourself.");
  }

  private static List<String> rows(Expiry expiry, LocalDate before, String verb) {
    List<String> rows = new ArrayList<>();
    rows.add(
        "%s: %s that ended before %s %s."
            .formatted(expiry.hospital(), Words.count(expiry.runs().size(), "run"), before, verb));
    expiry.runs().forEach(run -> rows.add("  " + run));
    expiry
        .needed()
        .forEach(
            run ->
                rows.add(
                    "  Run "
                        + run
                        + " stays, since it stands on some days of a period that has not ended."));
    if (expiry.lastPlan()) {
      rows.add(
          "  That includes the latest plan, so the next run starts with no history and no balances.");
    }
    return rows;
  }
}
