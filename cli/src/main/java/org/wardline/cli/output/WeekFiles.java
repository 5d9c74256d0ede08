package org.wardline.cli.output;

import org.wardline.cli.output.files.NewFolder;
import org.wardline.cli.output.office.NurseCalendar;
import org.wardline.cli.output.office.WardWorkbook;
import org.wardline.cli.output.pages.Pages;
import org.wardline.cli.output.view.LineWeek;
import org.wardline.cli.output.view.WardRoster;
import org.wardline.cli.output.view.WeekView;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.week.SettledWeek;

/** The list of all that is in an output folder. */
final class WeekFiles {
  private WeekFiles() {}

  static void addTo(NewFolder files, SettledWeek run) {
    files.add("events.avro", file -> LogFile.write(run.events(), file));
    WeekView week = WeekView.of(run);
    files.add("report.html", () -> Pages.report(week));
    files.add("summary.json", () -> SummaryJson.of(week));
    WeekTables.addTo(files, run, week.fairness());
    week.changes().ifPresent(it -> files.add("changes.csv", () -> ChangeList.table(it).bytes()));
    for (LineWeek line : week.lines()) {
      files.add(line.file(), () -> Pages.runSheet(week, line));
    }
    week.wards().forEach(ward -> addWard(files, week, ward));
  }

  private static void addWard(NewFolder files, WeekView week, WardRoster ward) {
    String folder = ward.folder() + "/";
    files.add(folder + "roster.html", () -> Pages.roster(week, ward));
    files.add(folder + "roster.xlsx", new WardWorkbook(week, ward)::writeTo);
    files.add(
        folder + "preferences.html",
        () ->
            Pages.preferences(
                week.run().hospital(), ward.result().ward(), week.firstDay().plusWeeks(1)));
    for (WardRoster.Row row : ward.rows()) {
      files.add(folder + row.calendar(), () -> NurseCalendar.of(week, ward, row));
    }
  }
}
