package org.wardline.files.forms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.files.grid.Codes;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.ward.DemandTable;
import org.wardline.files.ward.StaffTable;
import org.wardline.files.write.TableText;
import org.wardline.files.write.WardTables;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.Words;

/** The made-up rows of the forms, and the search for those that nobody has replaced yet. */
public final class SampleRows {
  private static final int STAFF = 6;
  private static final int COMMUTERS = 4;
  private static final int SHIFTS = 3;
  private static final String NURSE = "Sample nurse ";
  private static final Pattern SAMPLE_NAME = Pattern.compile(NURSE + "\\d+");

  private SampleRows() {}

  /** A ward of six people, whose ids start at {@code firstId}. */
  static WardTables ofWard(int firstId, List<DayOfWeek> weekdays, HospitalChoices choices) {
    List<String> shifts = choices.shifts();
    List<String> towns = choices.towns();
    TableText staff = new TableText(StaffTable.LAYOUT);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < STAFF; i++) {
      String town = i < COMMUTERS && !towns.isEmpty() ? towns.get(i % towns.size()) : null;
      names.add(NURSE + (firstId + i));
      staff.add(
          firstId + i,
          names.get(i),
          town,
          WardTables.TASK,
          i == STAFF - 1 ? SyntheticHospital.STUDENT : null,
          2,
          5);
    }
    TableText demand = DemandTable.blank(weekdays);
    for (int i = 0; i < shifts.size(); i++) {
      List<String> row = new ArrayList<>(List.of(shifts.get(i), WardTables.TASK, "", ""));
      row.addAll(Collections.nCopies(weekdays.size(), i < SHIFTS ? "1" : "0"));
      demand.add(row.toArray());
    }
    TableText codes = new TableText(Codes.LAYOUT);
    codes.add("AL", "leave");
    codes.add("X", "refuse");
    List<String> requests =
        List.of(
            shifts.get(0) + " ask",
            "like",
            "dislike",
            shifts.get(shifts.size() - 1) + " refuse",
            "leave");
    return new WardTables(staff, demand, codes, new TableText(ShiftsTable.LAYOUT), names, requests);
  }

  /** A sentence for each kind of sample that the hospital in the folder still has. */
  public static List<String> in(Path folder, WeekInput input) {
    List<String> found = new ArrayList<>();
    List<String> wards =
        input.wards().stream()
            .filter(
                ward ->
                    ward.getStaff().stream()
                        .anyMatch(it -> SAMPLE_NAME.matcher(it.getName()).matches()))
            .map(Ward::getName)
            .toList();
    if (!wards.isEmpty()) {
      found.add(
          "There are sample nurses in "
              + Words.few(wards)
              + ". Replace them, and check the demand too.");
    }
    // The synthetic hospital has the same towns, but it is whole, and in CSV files.
    if (Files.exists(folder.resolve(HospitalForm.FILE))) {
      Set<Town> samples =
          Set.copyOf(SyntheticHospital.generate(1, input.firstDay()).hospital().getTowns());
      List<String> towns =
          input.hospital().getTowns().stream()
              .filter(samples::contains)
              .map(Town::getName)
              .toList();
      if (!towns.isEmpty()) {
        found.add(
            "%s has sample towns: %s. Replace or delete them and their fares, and check the settings, shifts and rules too."
                .formatted(HospitalForm.FILE, Words.few(towns)));
      }
    }
    return found;
  }
}
