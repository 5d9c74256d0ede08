package org.wardline.reports;

import java.nio.file.Path;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.PeriodName;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.pages.Pages;

/** A folder with each ward's page on which nurses mark their wishes. */
public final class PreferencePages {
  private PreferencePages() {}

  public static void write(WeekInput input, Path folder) {
    PeriodName period = PeriodName.of(input.hospital().getCalendar());
    FileNames names = new FileNames(input.wards().stream().map(Ward::getName).toList());
    WholeFolder.at(folder, "preference pages")
        .write(
            files -> {
              for (Ward ward : input.wards()) {
                files.add(
                    names.of(ward.getName()) + ".html",
                    Pages.preferences(input.hospital(), ward, period));
              }
            });
  }
}
