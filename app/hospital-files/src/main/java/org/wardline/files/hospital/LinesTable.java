package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.VehicleLimit;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;

/** How many vehicles each line can send on one trip. */
final class LinesTable {
  private static final Column MAX_VEHICLES =
      Column.required("max_vehicles", "The most vehicles on one trip. Empty means any number.");
  private static final Layout LAYOUT = new Layout("lines", FaresTable.LINE, MAX_VEHICLES);
  private static final int MOST_VEHICLES = 100;

  private LinesTable() {}

  /** By line. */
  static List<VehicleLimit> read(Folder folder, TownsTable towns) {
    List<VehicleLimit> limits = new ArrayList<>();
    Map<String, Integer> rowOfLine = new HashMap<>();
    for (Row row : folder.optional(LAYOUT).map(Table::rows).orElse(List.of())) {
      Optional<String> line = row.get(FaresTable.LINE).required(towns.lines()::parse);
      Optional<Integer> most = row.get(MAX_VEHICLES).optional(row.whole(0, MOST_VEHICLES));
      if (line.isPresent() && most.isPresent()) {
        limits.add(new VehicleLimit(line.get(), most.get()));
        Integer earlier = rowOfLine.putIfAbsent(line.get(), row.position().row());
        if (earlier != null) {
          row.get(FaresTable.LINE).error("Row " + earlier + " limits this line too. Keep one.");
        }
      }
    }
    return limits.stream().sorted(Comparator.comparing(VehicleLimit::getLine)).toList();
  }
}
