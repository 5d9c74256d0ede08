package org.wardline.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.wardline.events.ComingDays;
import org.wardline.events.Hospital;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;

/** Reads a hospital's folder again for a repair, with the period and the look-ahead of its plan. */
public final class RevisedFiles {
  private RevisedFiles() {}

  public static WeekInput read(Path folder, SettledWeek plan, Consumer<String> notices) {
    int lookAhead =
        Optional.ofNullable(plan.wards().get(0).ward().getComing())
            .map(ComingDays::getDays)
            .orElse(0);
    CheckedInput files =
        HospitalFolder.read(
            folder, plan.settlement().getWeek(), plan.week().length(), OptionalInt.of(lookAhead));
    files.notices().forEach(notices);
    // A folder that was renamed is still the hospital of the run.
    Hospital same =
        Hospital.newBuilder(files.input().hospital()).setName(plan.hospital().getName()).build();
    return files.isNamed() ? files.input() : new WeekInput(same, files.input().wards());
  }
}
