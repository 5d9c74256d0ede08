package org.wardline.files.ward;

import java.util.List;
import java.util.Optional;
import org.wardline.events.GiraSettings;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.UnreadableException;
import org.wardline.rostering.gira.Restarts;

/** A ward's choice of solver. */
final class SolverTable {
  private static final Column SOLVER = Column.required("solver", "Write standard or gira.");
  private static final Column CUTOFF = Column.optional("cutoff", "GIRA's C.", "C");
  private static final Column RESTARTS = Column.optional("restarts", "GIRA's N.", "N");
  private static final Column FACTOR = Column.optional("factor", "GIRA's F.", "F");
  private static final Layout LAYOUT = new Layout("solver", SOLVER, CUTOFF, RESTARTS, FACTOR);
  private static final Keywords<Boolean> IS_GIRA =
      new Keywords<Boolean>("a solver").with(false, "standard").with(true, "gira");
  private static final int MOST = 1_000_000_000;

  private SolverTable() {}

  /** Empty for the standard solver. */
  static Optional<GiraSettings> read(Folder folder) {
    List<Row> rows = folder.optional(LAYOUT).map(Table::rows).orElse(List.of());
    if (rows.size() > 1) {
      rows.get(1).get(SOLVER).error("A ward has one solver. Keep one row.");
    }
    return rows.stream()
        .findFirst()
        .filter(row -> row.get(SOLVER).required(IS_GIRA::parse).orElse(false))
        .map(SolverTable::settings);
  }

  private static GiraSettings settings(Row row) {
    Restarts usual = Restarts.USUAL;
    return new GiraSettings(
        row.get(CUTOFF).optional(row.whole(1, MOST)).orElse((int) usual.cutoff()),
        row.get(RESTARTS).optional(row.whole(1, MOST)).orElse(usual.tries()),
        row.get(FACTOR).optional(text -> factor(text, row)).orElse(usual.factor()));
  }

  private static double factor(String text, Row row) {
    double factor = row.numbers().decimal(text, 0, MOST).doubleValue();
    if (factor <= 1) {
      throw new UnreadableException(
          text, "would not make the cutoff grow. Write more than 1, such as 2.");
    }
    return factor;
  }
}
