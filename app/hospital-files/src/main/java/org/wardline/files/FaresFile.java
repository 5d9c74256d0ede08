package org.wardline.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wardline.events.Hospital;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Folder;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.DateSpan;
import org.wardline.log.LogException;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;

/**
 * Reads a fares table as a run would. The reader checks it against the hospital's other tables, so
 * those are written from the log into a scratch folder.
 */
public final class FaresFile {
  private final Path scratch;
  private final List<UserFile> files = new ArrayList<>();

  private FaresFile(Path scratch) {
    this.scratch = scratch;
  }

  /** The hospital with the file's fares in place of its own. */
  public static Hospital reprice(WeekInput input, Path file, Consumer<String> notices) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException("--fares: cannot read " + file + ". Name a CSV or .xlsx file.");
    }
    try {
      FaresFile reader = new FaresFile(Files.createTempDirectory("wardline-fares"));
      try {
        return reader.read(input, file, notices);
      } finally {
        reader.tidy();
      }
    } catch (IOException e) {
      throw new LogException("Cannot use the folder for temporary files: " + e.getMessage(), e);
    }
  }

  private Hospital read(WeekInput input, Path file, Consumer<String> notices) throws IOException {
    Hospital logged = input.hospital();
    writeTables(logged);
    boolean workbook = new UserFile(file, "").isWorkbook();
    Files.copy(file, add(workbook ? "fares.xlsx" : "fares.csv", file.toString()));

    Diagnostics diagnostics = new Diagnostics();
    DateSpan week = DateSpan.weekFrom(logged.getCalendar().getFirstDay());
    Hospital repriced =
        HospitalTables.read(new Folder("", files, diagnostics), week)
            .toHospital(
                logged.getName(),
                logged.getCalendar().getShifts(),
                HospitalFolder.inhabitedTowns(input.wards()));
    diagnostics.throwIfErrors();
    diagnostics.notices().forEach(notices);
    return Hospital.newBuilder(logged)
        .setTowns(repriced.getTowns())
        .setFares(repriced.getFares())
        .build();
  }

  private void writeTables(Hospital hospital) throws IOException {
    write(
        "settings",
        List.of("setting", "value"),
        Stream.of(
            List.of("timezone", hospital.getCalendar().getTimezone()),
            List.of("currency", hospital.getCurrency()),
            List.of("min_passengers", hospital.getMinPassengers())));
    write(
        "shifts",
        List.of("shift", "start", "end", "transport"),
        hospital.getCalendar().getShifts().stream()
            .filter(it -> it.getLabel() == null)
            .map(it -> List.of(it.getName(), it.getStart(), it.getEnd(), it.getTransport())));
    write(
        "towns",
        List.of("town", "line", "minutes"),
        hospital.getTowns().stream()
            .map(it -> List.of(it.getName(), it.getLine(), it.getMinutes())));
  }

  private void write(String table, List<String> headings, Stream<List<?>> rows) throws IOException {
    Path file = add(table + ".csv", "The run's " + table);
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.DEFAULT)) {
      csv.printRecord(headings);
      csv.printRecords(rows.toList());
    }
  }

  private Path add(String name, String shown) {
    Path path = scratch.resolve(name);
    files.add(new UserFile(path, shown));
    return path;
  }

  private void tidy() throws IOException {
    for (UserFile file : files) {
      Files.deleteIfExists(file.path());
    }
    Files.delete(scratch);
  }
}
