package org.wardline.files.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wardline.events.Ward;
import org.wardline.files.WardFiles;
import org.wardline.files.sheet.Limits;
import org.wardline.files.write.NewFiles;
import org.wardline.files.write.TableText;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;

/** Writes a {@link SyntheticHospital} as CSV files. */
public final class ExampleFolder {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private ExampleFolder() {}

  /**
   * Fills a new or empty folder, and returns the first day of the week that has requests.
   *
   * @param week the first day as the user typed it, or next
   */
  public static LocalDate write(Path folder, int wards, String week) {
    if (wards < 1 || wards > Limits.WARDS) {
      throw new BadInputException("--wards must be from 1 to " + Limits.WARDS + ".");
    }
    if (!NewFiles.isVacant(folder)) {
      throw new BadInputException(folder + " is in use. Name a new or empty folder.");
    }
    LocalDate firstDay = SyntheticHospital.firstDay(week);
    WeekInput input = SyntheticHospital.generate(wards, firstDay);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    add(files, folder, ExampleTables.ofHospital(input));
    for (Ward ward : input.wards()) {
      add(files, WardFiles.folderOf(folder, ward.getName()), ExampleTables.ofWard(ward, firstDay));
    }
    NewFiles.write(files);
    return firstDay;
  }

  private static void add(Map<Path, byte[]> files, Path folder, List<TableText> tables) {
    tables.forEach(table -> files.put(folder.resolve(table.layout().name() + ".csv"), csv(table)));
  }

  private static byte[] csv(TableText table) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = FORMAT.print(text)) {
      csv.printRecord(table.headings());
      csv.printRecords(table.rows());
    } catch (IOException notInMemory) {
      throw new UncheckedIOException(notInMemory);
    }
    return text.toString().getBytes(UTF_8);
  }
}
