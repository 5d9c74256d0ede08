package org.wardline.files.forms;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.files.grid.Codes;
import org.wardline.files.hospital.HospitalTables;

/** The choices of a ward's drop-downs that come from the hospital's shifts and towns. */
record HospitalChoices(List<String> shifts, List<String> towns) {
  static HospitalChoices of(Hospital hospital) {
    return new HospitalChoices(
        hospital.getCalendar().getShifts().stream().map(Shift::getName).toList(),
        hospital.getTowns().stream().map(Town::getName).sorted().toList());
  }

  static HospitalChoices of(HospitalTables tables) {
    return new HospitalChoices(
        List.copyOf(tables.shifts().names().all()),
        tables.towns().names().all().stream().sorted().toList());
  }

  List<String> requests() {
    Stream<String> ofShifts =
        shifts.stream()
            .flatMap(
                shift ->
                    Stream.of("ask", "like", "dislike", "refuse").map(word -> shift + " " + word));
    return Stream.concat(Codes.WORDS.words().stream(), ofShifts).toList();
  }

  List<String> meaningsOfCodes() {
    return Stream.concat(shifts.stream(), Codes.WORDS.words().stream()).toList();
  }

  /**
   * What is to replace a column of a ward's hidden sheet of choices. The forms of every release
   * begin with the same four columns, but the meanings of codes have moved.
   */
  List<String> inPlaceOf(int column, List<String> old) {
    return switch (column) {
      case 0, 3 -> shifts;
      case 1 -> towns;
      case 2 -> requests();
      default -> old.contains("neutral") ? meaningsOfCodes() : old;
    };
  }

  /** Whether the columns of a hidden sheet are those of a ward's form. */
  static boolean areOfWard(List<List<String>> columns) {
    return columns.size() > 3 && columns.get(2).indexOf("ask") == 0;
  }
}
