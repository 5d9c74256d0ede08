package org.wardline.files.forms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.files.HospitalFolder;
import org.wardline.files.WardVocabulary;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.UnreadableException;
import org.wardline.planning.AtomicFile;
import org.wardline.planning.BadInputException;

/**
 * The wards' workbooks after their drop-downs were brought up to date.
 *
 * @param unchanged how many were up to date already
 */
public record RefreshedForms(List<Path> changed, int unchanged) {
  /** No workbook is changed until all have been read. Each is then replaced in one step. */
  public static RefreshedForms in(Path hospital) {
    Map<Path, byte[]> replacements = new LinkedHashMap<>();
    int unchanged = 0;
    for (WardVocabulary ward : HospitalFolder.vocabularies(hospital)) {
      HospitalChoices choices = HospitalChoices.of(ward.tables());
      for (Path workbook :
          ward.files().stream().filter(UserFile::isWorkbook).map(UserFile::path).toList()) {
        try {
          Optional<ChoicesSheet> old = ChoicesSheet.in(workbook);
          Optional<ChoicesSheet> fresh = old.map(it -> it.offering(choices));
          if (!fresh.equals(old)) {
            checkFree(workbook);
            replacements.put(workbook, fresh.orElseThrow().toBytes());
          } else if (old.isPresent()) {
            unchanged++;
          }
        } catch (IOException | UnreadableException failure) {
          throw new BadInputException(
              workbook
                  + " cannot be read, so no workbook was changed. Run wardline check to see why.");
        }
      }
    }
    replacements.forEach(RefreshedForms::replace);
    return new RefreshedForms(List.copyOf(replacements.keySet()), unchanged);
  }

  /** A program that has the workbook open would save the old choices over the new. */
  private static void checkFree(Path workbook) {
    String name = String.valueOf(workbook.getFileName());
    Optional<Path> lock =
        Stream.of("~$" + name, ".~lock." + name + "#")
            .map(workbook::resolveSibling)
            .filter(Files::exists)
            .findFirst();
    if (lock.isPresent()) {
      throw new BadInputException(
          "%s is open in a spreadsheet program, so no workbook was changed. Close it. If it is closed, delete %s."
              .formatted(workbook, lock.get()));
    }
    if (!Files.isWritable(workbook)) {
      throw new BadInputException(
          workbook + " is read-only, so no workbook was changed. Make it writable.");
    }
  }

  private static void replace(Path workbook, byte[] bytes) {
    try {
      AtomicFile.write(workbook, bytes);
    } catch (IOException failure) {
      throw new BadInputException(
          workbook
              + " cannot be replaced, and is as it was. Check that it is closed and that you may write in its folder, and repeat the command.");
    }
  }
}
