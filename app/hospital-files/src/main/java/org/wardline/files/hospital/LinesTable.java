package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wardline.events.TransportSupplier;
import org.wardline.events.VehicleLimit;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Names;

/** Who drives each line, and how many vehicles it can send on one trip. */
public final class LinesTable {
  private static final Column SUPPLIER =
      Column.optional("supplier", "The transport company that drives the line.").ofOrganisations();
  private static final Column MAX_VEHICLES =
      Column.optional("max_vehicles", "The most vehicles on one trip. Empty means any number.");
  public static final Layout LAYOUT = new Layout("lines", FaresTable.LINE, SUPPLIER, MAX_VEHICLES);
  private static final int MOST_VEHICLES = 100;

  private final Names names = new Names("a supplier in the lines table", "Give it a line there.");
  private final List<VehicleLimit> limits = new ArrayList<>();
  private final Map<String, Integer> rowOfLimit = new HashMap<>();
  private final Map<String, String> supplierOfLine = new TreeMap<>();
  private final FeesTable fees;

  LinesTable(Folder folder, Settings settings, TownsTable towns) {
    Optional<Table> table = folder.optional(LAYOUT);
    table.ifPresent(present -> names.preferCommonest(present.items(SUPPLIER)));
    for (Row row : table.map(Table::rows).orElse(List.of())) {
      Optional<String> line = row.get(FaresTable.LINE).required(towns.lines()::parse);
      Optional<String> supplier = row.get(SUPPLIER).optional(names::intern);
      Optional<Integer> most = row.get(MAX_VEHICLES).optional(row.whole(0, MOST_VEHICLES));
      if (line.isPresent()) {
        supplier.ifPresent(name -> addSupplier(row, line.get(), name));
        most.ifPresent(vehicles -> addLimit(row, line.get(), vehicles));
      }
    }
    if (table.isEmpty() && folder.mayBeUnreadable(LAYOUT)) {
      names.acceptAnything();
    }
    fees = new FeesTable(folder, settings, names);
  }

  private void addSupplier(Row row, String line, String supplier) {
    String earlier = supplierOfLine.putIfAbsent(line, supplier);
    if (earlier != null && !earlier.equals(supplier)) {
      row.get(SUPPLIER).error("This line has the supplier " + earlier + " already. Keep one.");
    }
  }

  private void addLimit(Row row, String line, int vehicles) {
    limits.add(new VehicleLimit(line, vehicles));
    Integer earlier = rowOfLimit.putIfAbsent(line, row.position().row());
    if (earlier != null) {
      row.get(FaresTable.LINE).error("Row " + earlier + " limits this line too. Keep one.");
    }
  }

  /** By line. */
  List<VehicleLimit> vehicleLimits() {
    return limits.stream().sorted(Comparator.comparing(VehicleLimit::getLine)).toList();
  }

  /** By name. */
  List<TransportSupplier> suppliers() {
    return supplierOfLine.values().stream().distinct().sorted().map(this::supplier).toList();
  }

  private TransportSupplier supplier(String name) {
    return TransportSupplier.newBuilder()
        .setName(name)
        .setLines(
            supplierOfLine.keySet().stream()
                .filter(line -> name.equals(supplierOfLine.get(line)))
                .toList())
        .setFees(fees.of(name))
        .build();
  }
}
