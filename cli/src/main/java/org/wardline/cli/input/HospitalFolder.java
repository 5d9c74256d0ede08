package org.wardline.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.hospital.HospitalTables;
import org.wardline.cli.input.table.Findings;
import org.wardline.cli.input.table.Folder;
import org.wardline.cli.input.table.Place;
import org.wardline.cli.input.value.Span;
import org.wardline.cli.input.ward.WardFolder;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;

/** Reads a hospital's folder. The same week gives equal records, however it was saved. */
public final class HospitalFolder {
  private HospitalFolder() {}

  /**
   * Reads the seven days from {@code firstDay}.
   *
   * @throws BadInputException with every error, each at its file, row and column
   */
  public static Reading read(Path path, LocalDate firstDay) {
    Findings findings = new Findings();
    HospitalTables tables = HospitalTables.read(open(path, findings), Span.weekFrom(firstDay));
    AcrossWards across = new AcrossWards();
    List<Ward> wards = new ArrayList<>();
    for (String name : wardNames(path)) {
      Folder folder =
          new Folder(path.resolve("wards").resolve(name), "wards/" + name + "/", findings);
      WardFolder ward = WardFolder.read(name, folder, tables);
      across.add(ward);
      wards.add(ward.ward());
    }
    if (wards.isEmpty()) {
      findings.error(new Place("wards"), "There are no wards. Add a folder here for each.");
    }
    across.checkRules(tables.rules());
    Hospital hospital = tables.toHospital(nameOf(path), inhabitedTowns(wards));
    findings.throwIfErrors();
    return new Reading(new WeekInput(hospital, List.copyOf(wards)), findings.notices());
  }

  static Folder open(Path path, Findings findings) {
    if (!Files.isDirectory(path)) {
      throw new BadInputException(
          path + " is not a folder. Name a hospital's folder, or make one with wardline init.");
    }
    return new Folder(path, "", findings);
  }

  private static List<String> wardNames(Path path) {
    try (Stream<Path> entries = Files.list(path.resolve("wards"))) {
      return entries
          .filter(Files::isDirectory)
          .map(entry -> entry.getFileName().toString())
          .sorted()
          .toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  private static String nameOf(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "hospital");
  }

  private static Set<String> inhabitedTowns(List<Ward> wards) {
    return wards.stream()
        .flatMap(ward -> ward.getStaff().stream())
        .map(Person::getTown)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
