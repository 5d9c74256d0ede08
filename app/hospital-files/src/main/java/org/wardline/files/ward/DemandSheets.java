package org.wardline.files.ward;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.files.grid.DatedGrid;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.Settings;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Table;
import org.wardline.files.value.Horizon;

/**
 * Where a ward's demand is written: in a table with a heading for each weekday or date, or in a
 * grid of any other layout, with shifts in place of people.
 *
 * @param table with its other columns not yet reported, since the days are among them
 */
record DemandSheets(Optional<Table> table, List<Sheet> grid) {
  static DemandSheets in(Folder folder, HospitalTables hospital) {
    Layout layout = DemandTable.LAYOUT;
    Settings settings = hospital.settings();
    TablePeriod period =
        new TablePeriod(new Horizon(settings.period(), 0), false, settings.dateOrder());
    Function<Sheet, Optional<DatedGrid.Shape>> shape =
        sheet -> DatedGrid.shapeOf(sheet, period, text -> DemandGrid.isShift(text, hospital));
    List<Sheet> sheets =
        folder.sheets(
            layout,
            sheet -> shape.apply(sheet).isPresent(),
            name -> DatedGrid.speaksOfTime(name, period));
    if (sheets.size() > 1
        || (sheets.size() == 1
            && shape
                .apply(sheets.get(0))
                .filter(it -> !it.simple() || !Headings.areIn(sheets.get(0), layout))
                .isPresent())) {
      return new DemandSheets(Optional.empty(), sheets);
    }
    Optional<Sheet> sheet = sheets.stream().findFirst().or(() -> folder.requiredSheet(layout));
    return new DemandSheets(
        sheet.flatMap(it -> Table.of(it, layout, folder.diagnostics())), List.of());
  }

  boolean isPresent() {
    return table.isPresent() || !grid.isEmpty();
  }
}
