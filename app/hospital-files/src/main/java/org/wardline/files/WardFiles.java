package org.wardline.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.files.hospital.SettingsTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.UnreadTables;
import org.wardline.files.table.UserFile;
import org.wardline.files.ward.StaffTable;
import org.wardline.planning.BadInputException;

/** Finds the wards. Each is a folder, a workbook or both, in the folder named wards. */
public final class WardFiles {
  static final String FOLDER = "wards";

  private WardFiles() {}

  public static Path folderOf(Path hospital, String ward) {
    return hospital.resolve(FOLDER).resolve(ward);
  }

  /** Whether the path is a folder or a workbook, as a ward is. */
  public static boolean mayBeWard(Path path) {
    return wardName(new UserFile(path, "")).isPresent();
  }

  /** The wards that a hospital's folder has so far. */
  public static Set<String> namesIn(Path hospital) {
    Diagnostics ignored = new Diagnostics();
    return in(new UserFile(hospital, "").entries(ignored), ignored).keySet();
  }

  /** The name of the ward that a folder or workbook is, if it lies where wards do. */
  static Optional<String> wardAt(Path path) {
    Path parent = path.getParent();
    return parent != null && holdsWards(new UserFile(parent, ""))
        ? wardName(new UserFile(path, ""))
        : Optional.empty();
  }

  /** Each ward's files, by its name. */
  static Map<String, List<UserFile>> in(List<UserFile> hospital, Diagnostics diagnostics) {
    List<UserFile> entries =
        hospital.stream()
            .filter(WardFiles::holdsWards)
            .flatMap(folder -> folder.entries(diagnostics).stream())
            .toList();
    Map<String, List<UserFile>> wards = new TreeMap<>();
    for (UserFile entry : entries) {
      Optional<String> name = wardName(entry);
      if (name.isPresent()) {
        wards
            .computeIfAbsent(name.get(), key -> new ArrayList<>())
            .addAll(entry.isFolder() ? entry.entries(diagnostics) : List.of(entry));
      } else if (UnreadTables.mayBearOnWork(entry.stem()) && entry.isTabular()) {
        diagnostics.unreadError(
            entry.position(),
            entry.stem(),
            "This table is in no ward, and is not read. Move it to a ward's folder or the hospital's.");
      } else if (entry.isTabular()) {
        diagnostics.unread(
            entry.position(),
            entry.stem(),
            "This is not read: a ward is a folder or an .xlsx workbook.");
      }
      if (wards.size() > Limits.WARDS) {
        diagnostics.error(
            new FilePosition(FOLDER),
            "This is past the limit of " + Limits.WARDS + " wards. Split the hospital.");
        return Map.of();
      }
    }
    if (wards.isEmpty()) {
      diagnostics.error(
          new FilePosition(FOLDER), "There are no wards. Add a folder here for each.");
    } else if (wards.containsKey("")) {
      diagnostics.error(new FilePosition(FOLDER), "A ward's name is blank. Rename its folder.");
    }
    return wards;
  }

  /** Refuses a ward, or the folder of wards, that is given as a hospital. */
  static void refuseAsHospital(Path typed, Folder tables) {
    UserFile given = new UserFile(typed.toAbsolutePath().normalize(), "");
    if (given.entries(new Diagnostics()).stream().anyMatch(WardFiles::holdsWards)) {
      return;
    }
    Optional<String> ward = wardAt(given.path());
    boolean hasStaff = tables.holds(StaffTable.LAYOUT);
    boolean hasSettings = tables.holds(SettingsTable.LAYOUT);
    String remedy = ", and not a hospital. Name the hospital's folder";
    if (ward.isPresent() && (hasStaff || !hasSettings)) {
      throw new BadInputException(
          "%s is the ward %s%s, which is %s."
              .formatted(typed, ward.get(), remedy, above(typed, "../..")));
    } else if (holdsWards(given) && !hasSettings) {
      throw new BadInputException(
          "%s is the folder of wards%s, which is %s.".formatted(typed, remedy, above(typed, "..")));
    } else if (hasStaff) {
      throw new BadInputException(
          "%s looks like one ward's folder%s, and keep each ward's tables in its folder wards/NAME."
              .formatted(typed, remedy));
    }
  }

  private static Path above(Path typed, String steps) {
    Path folder = typed.resolve(steps).normalize();
    return folder.toString().isEmpty() ? folder.toAbsolutePath() : folder;
  }

  static boolean holdsWards(UserFile entry) {
    return entry.name().equalsIgnoreCase(FOLDER) && entry.isFolder();
  }

  private static Optional<String> wardName(UserFile entry) {
    if (entry.isWorkbook()) {
      return Optional.of(entry.stem());
    }
    return entry.isFolder() ? Optional.of(entry.name()) : Optional.empty();
  }
}
