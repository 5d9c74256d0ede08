package org.wardline.cli.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.cli.input.file.Limits;
import org.wardline.cli.input.table.FileName;
import org.wardline.cli.input.table.Findings;
import org.wardline.cli.input.table.Place;

/** Finds the wards. Each is a folder, a workbook or both, in the folder named wards. */
public final class WardFiles {
  public static final String FOLDER = "wards";

  private WardFiles() {}

  /** The wards that a hospital's folder has so far. */
  public static Set<String> namesIn(Path hospital) {
    Findings ignored = new Findings();
    return in(new FileName(hospital, "").entries(ignored), ignored).keySet();
  }

  /** Each ward's files, by its name. */
  static Map<String, List<FileName>> in(List<FileName> hospital, Findings findings) {
    List<FileName> entries =
        hospital.stream()
            .filter(entry -> entry.name().equalsIgnoreCase(FOLDER) && entry.isFolder())
            .flatMap(folder -> folder.entries(findings).stream())
            .toList();
    Map<String, List<FileName>> wards = new TreeMap<>();
    for (FileName entry : entries) {
      if (entry.isFolder() || entry.isWorkbook()) {
        String name = entry.isFolder() ? entry.name() : entry.stem();
        wards
            .computeIfAbsent(name, key -> new ArrayList<>())
            .addAll(entry.isFolder() ? entry.entries(findings) : List.of(entry));
      } else if (entry.isTabular()) {
        findings.notice(
            entry.place(), "This is not read: a ward is a folder or an .xlsx workbook.");
      }
      if (wards.size() > Limits.WARDS) {
        findings.error(
            new Place(FOLDER),
            "This is past the limit of " + Limits.WARDS + " wards. Split the hospital.");
        return Map.of();
      }
    }
    if (wards.isEmpty()) {
      findings.error(new Place(FOLDER), "There are no wards. Add a folder here for each.");
    } else if (wards.containsKey("")) {
      findings.error(new Place(FOLDER), "A ward's name is blank. Rename its folder.");
    }
    return wards;
  }
}
