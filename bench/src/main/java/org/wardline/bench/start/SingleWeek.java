package org.wardline.bench.start;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalInt;
import org.wardline.files.HospitalFolder;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;

/** Totals can be compared only for one week by itself, with no look-ahead. */
public final class SingleWeek {
  private SingleWeek() {}

  public static WeekInput read(String folder, String firstDay) {
    Schemas.prepareAvro();
    return HospitalFolder.read(
            Path.of(folder), LocalDate.parse(firstDay), Week.DAYS, OptionalInt.of(0))
        .input();
  }
}
