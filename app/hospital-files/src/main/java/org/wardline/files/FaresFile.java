package org.wardline.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.function.Consumer;
import org.wardline.events.Hospital;
import org.wardline.files.hospital.FaresTable;
import org.wardline.files.hospital.TownsTable;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Folder;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.Amounts;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;

/** Reads a fares table as a run would, against the shifts and towns in a run's log. */
public final class FaresFile {
  private FaresFile() {}

  /** The hospital with the file's fares in place of its own. */
  public static Hospital reprice(WeekInput input, Path path, Consumer<String> notices) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new BadInputException("--fares: cannot read " + path + ". Name a CSV or .xlsx file.");
    }
    Hospital logged = input.hospital();
    String name = new UserFile(path, "").isWorkbook() ? "fares.xlsx" : "fares.csv";
    UserFile file = new UserFile(path, path.toString(), name);
    Diagnostics diagnostics = new Diagnostics();
    FaresTable.Pending rows =
        FaresTable.Pending.in(Folder.of(file, logged.getCurrency(), diagnostics));
    TownsTable towns = new TownsTable(logged.getTowns(), file.position());
    Amounts amounts = new Amounts(Currency.getInstance(logged.getCurrency()));
    Hospital repriced =
        new FaresTable(
                rows, amounts, logged.getMinPassengers(), logged.getCalendar().getShifts(), towns)
            .setOn(Hospital.newBuilder(logged), input.wards())
            .build();
    diagnostics.throwIfErrors();
    diagnostics.notices().forEach(notices);
    return repriced;
  }
}
