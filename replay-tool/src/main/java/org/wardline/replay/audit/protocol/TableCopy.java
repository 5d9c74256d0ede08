package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.TownSeats;
import org.wardline.replay.audit.wards.HospitalProgress;

/** What an agent knows of the seats table, from the rows that it has been sent. */
public final class TableCopy {
  private final HospitalProgress progress;
  private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

  public TableCopy(HospitalProgress progress, List<String> lines) {
    this.progress = progress;
    List<Integer> none = Collections.nCopies(progress.network().calendar().slots().size(), 0);
    lines.forEach(
        line -> progress.network().townsOn(line).forEach(town -> rows.put(town.getName(), none)));
  }

  /** Objects unless these rows bring the copy, and no more, up to date. */
  public void update(List<TownSeats> sent) {
    for (TownSeats row : sent) {
      boolean concerned = rows.put(row.getTown(), row.getSeats()) != null;
      require(concerned, "%s is on none of its recipient's lines", row.getTown());
    }
    rows.forEach(
        (town, seats) -> requireEqual("its row for " + town, seats, progress.table().row(town)));
  }
}
