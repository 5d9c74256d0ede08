package org.wardline.reports;

import java.nio.file.Path;
import java.util.Map;
import org.wardline.planning.calendar.StandingSpan;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.CalendarOwner;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.office.NurseCalendars;

/** Everyone's calendar file across all the plans that stand, at a path that names no period. */
public final class CalendarFolder {
  private final Path path;
  private final WholeFolder folder;

  /** Refuses at once a folder where the files could not be written. */
  public CalendarFolder(Path path) {
    this.path = path;
    this.folder = WholeFolder.at(path, "calendar files");
  }

  /** Returns what to tell the user. */
  public String write(StandingSpan span) {
    NurseCalendars calendars = NurseCalendars.of(span);
    folder.write(files -> addTo(files, calendars));
    return "Wrote %s from %s in %s."
        .formatted(
            Words.count(
                calendars.owners().values().stream().mapToLong(Map::size).sum(), "calendar file"),
            Words.count(span.plans().size(), "plan"),
            path);
  }

  private static void addTo(NewFolder files, NurseCalendars calendars) {
    FileNames wards = new FileNames(calendars.owners().keySet());
    calendars
        .owners()
        .forEach(
            (ward, owners) -> {
              FileNames people = new FileNames(owners.keySet());
              for (CalendarOwner owner : owners.values()) {
                files.add(
                    wards.of(ward) + "/" + people.of(owner.id()) + ".ics",
                    () -> calendars.file(owner));
              }
            });
  }
}
