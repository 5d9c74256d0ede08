package org.wardline.files.forms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.Words;

/** Finds the made-up people and towns of the forms, where nobody has replaced them yet. */
public final class SampleRows {
  private static final String NURSE = "Sample nurse ";
  private static final Pattern SAMPLE_NAME = Pattern.compile(NURSE + "\\d+");

  private SampleRows() {}

  static String nameOf(String id) {
    return NURSE + id;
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
