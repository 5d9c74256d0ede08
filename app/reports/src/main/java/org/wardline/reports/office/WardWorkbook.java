package org.wardline.reports.office;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wardline.events.Gap;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.Journey;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WardRoster.Row;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/** A ward's period for Excel: the grid, its shifts as a list to filter, and any gaps. */
public final class WardWorkbook {
  private static final int REASON_WIDTH = 100;
  private static final List<Column> SHIFT_COLUMNS =
      List.of(
          new Column("Date", 13),
          new Column("Shift", 14),
          new Column("Hours", 13),
          new Column("Name", 40),
          new Column("Id", 12),
          new Column("Task", 16),
          new Column("Wish", 13),
          new Column("Town", 18),
          new Column("Picked up", 18),
          new Column("Home at", 18));

  private final WeekView week;
  private final WardRoster ward;

  private record Column(String heading, int width) {}

  public WardWorkbook(WeekView week, WardRoster ward) {
    this.week = week;
    this.ward = ward;
  }

  public void writeTo(Path file) throws IOException {
    RepeatableWorkbook.write(
        file,
        book -> {
          RosterSheet.fill(sheet(book, "Roster"), week, ward);
          shifts(sheet(book, "Shifts"));
          if (!ward.result().gaps().isEmpty()) {
            gaps(sheet(book, "Gaps"));
          }
        });
  }

  private Worksheet sheet(Workbook book, String name) {
    // A workbook that comes back edited is known by its title and subtitle.
    String subtitle = week.edition() + " · " + week.hospital() + " · Run " + week.run().run();
    return Sheets.add(book, name, name + " of " + ward.name(), subtitle);
  }

  private void shifts(Worksheet sheet) {
    for (int column = 0; column < SHIFT_COLUMNS.size(); column++) {
      Column heading = SHIFT_COLUMNS.get(column);
      Sheets.heading(sheet, column, heading.heading(), heading.width());
    }
    int row = Sheets.FIRST_ROW;
    for (Row person : ward.rows()) {
      for (WorkedShift worked : person.workedShifts()) {
        sheet.value(row, 0, worked.slot().day());
        Sheets.plain(sheet.style(row, 0)).format("ddd d mmm").set();
        List<String> cells = cells(person, worked);
        for (int cell = 0; cell < cells.size(); cell++) {
          sheet.value(row, cell + 1, cells.get(cell));
        }
        row++;
      }
    }
    if (row > Sheets.FIRST_ROW) {
      int last = SHIFT_COLUMNS.size() - 1;
      Sheets.plain(sheet.range(Sheets.FIRST_ROW, 1, row - 1, last).style()).format("@").set();
      sheet.setAutoFilter(Sheets.HEADINGS, 0, row - 1, last);
    }
  }

  private List<String> cells(Row person, WorkedShift worked) {
    return List.of(
        worked.label(),
        worked.hours(week.zone()),
        person.name(),
        person.person().getId(),
        worked.task(),
        worked.colour().symbol + " " + worked.colour().label,
        requireNonNullElse(person.person().getTown(), ""),
        travel(worked.pickup()),
        travel(worked.home()));
  }

  private String travel(Optional<Journey> journey) {
    return journey
        .map(
            way ->
                way.isFallback()
                    ? "own way"
                    : Words.time(way.inTown(), week.zone()) + " by " + way.vehicle())
        .orElse("");
  }

  private void gaps(Worksheet sheet) {
    Sheets.heading(sheet, 0, "Where", 40);
    Sheets.heading(sheet, 1, "Missing", 10);
    Sheets.heading(sheet, 2, "Why", REASON_WIDTH);
    int row = Sheets.FIRST_ROW;
    for (Gap gap : ward.result().gaps()) {
      Sheets.text(sheet, row, 0, Words.leftToRight(String.join(", ", ward.subject(gap, week))))
          .set();
      sheet.value(row, 1, gap.getMissing());
      Sheets.cell(sheet, row, 1).set();
      Sheets.text(sheet, row, 2, Words.leftToRight(gap.getReason())).set();
      Sheets.fit(sheet, row++, 1 + Sheets.textRows(gap.getReason(), REASON_WIDTH));
    }
  }
}
