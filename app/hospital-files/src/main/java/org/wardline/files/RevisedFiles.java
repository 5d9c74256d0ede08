package org.wardline.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wardline.events.Hospital;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Reads a hospital's folder again for a repair, with the period and the look-ahead of its plan. */
public final class RevisedFiles {
  private RevisedFiles() {}

  public static WeekInput read(Path folder, SettledWeek plan, Consumer<String> notices) {
    CheckedInput files =
        HospitalFolder.readAgain(
            folder,
            DateSpan.of(plan.settlement().getWeek(), plan.week().length()),
            plan.wards().stream().map(WardWeek::ward).toList());
    files.notices().forEach(notices);
    // A folder that was renamed is still the hospital of the run.
    Hospital same =
        Hospital.newBuilder(files.input().hospital()).setName(plan.hospital().getName()).build();
    return files.isNamed() ? files.input() : new WeekInput(same, files.input().wards());
  }
}
