package org.wardline.reports;

import org.wardline.planning.week.CalendarOwner;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.office.NurseCalendars;
import org.wardline.reports.office.WardWorkbook;
import org.wardline.reports.pages.Pages;
import org.wardline.reports.tables.ChangeList;
import org.wardline.reports.tables.StopTables;
import org.wardline.reports.tables.SummaryJson;
import org.wardline.reports.tables.WeekTables;
import org.wardline.reports.view.LineWeek;
import org.wardline.reports.view.OwnSchedule;
import org.wardline.reports.view.SupplierWeek;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

/** The list of all that is in an output folder, beside the log. */
final class WeekFiles {
  private WeekFiles() {}

  static void addTo(NewFolder files, SettledWeek run) {

    WeekView week = WeekView.of(run);
    files.add("report.html", () -> Pages.report(week));
    files.add("summary.json", () -> SummaryJson.of(week));
    WeekTables.addTo(files, week);
    week.changes().ifPresent(it -> files.add("changes.csv", () -> ChangeList.table(it).bytes()));
    for (LineWeek line : week.lines()) {
      files.add(line.file(), () -> Pages.runSheet(week, line));
    }
    week.suppliers().forEach(supplier -> addSupplier(files, week, supplier));
    NurseCalendars calendars = NurseCalendars.of(week);
    week.wards().forEach(ward -> addWard(files, week, ward, calendars));
  }

  private static void addSupplier(NewFolder files, WeekView week, SupplierWeek supplier) {
    String folder = supplier.folder() + "/";
    files.add(folder + "index.html", () -> Pages.supplier(week, supplier));
    supplier
        .days(week)
        .forEach(
            (day, rides) ->
                files.add(
                    folder + day + ".html", () -> Pages.daySheet(week, supplier, day, rides)));
    files.add(folder + "stops.csv", () -> StopTables.stops(supplier.rides(), week.zone()).bytes());
    if (week.changes().isPresent()) {
      files.add(folder + "changes.html", () -> Pages.supplierChanges(week, supplier));
      files.add(
          folder + "changes.csv", () -> StopTables.changes(supplier.rides(), week.zone()).bytes());
    }
  }

  private static void addWard(
      NewFolder files, WeekView week, WardRoster ward, NurseCalendars calendars) {
    String folder = ward.folder() + "/";
    files.add(folder + "roster.html", () -> Pages.wallCopy(week, ward));
    files.add(folder + "head-nurse.html", () -> Pages.headNurse(week, ward));
    files.add(folder + "roster.xlsx", new WardWorkbook(week, ward)::writeTo);
    files.add(
        folder + "preferences.html",
        () -> Pages.preferences(week.run().hospital(), ward.result().ward(), week.period().next()));
    for (WardRoster.Row row : ward.rows()) {
      files.add(folder + row.page(), () -> Pages.nurse(week, OwnSchedule.of(week, ward, row)));
      files.add(
          folder + row.calendar(),
          () -> calendars.file(CalendarOwner.of(ward.name(), row.person())));
    }
  }
}
