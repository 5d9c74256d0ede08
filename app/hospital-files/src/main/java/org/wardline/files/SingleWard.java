package org.wardline.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.planning.BadInputException;

/** One ward's input, with the hospital whose shifts and rules it follows. */
public record SingleWard(Hospital hospital, Ward ward) {
  /** Reads the hospital's folder, which is two levels above the ward's folder or workbook. */
  public static SingleWard read(Path files, TypedPeriod period, Consumer<String> notices) {
    Path path = files.toAbsolutePath().normalize();
    String name = WardFiles.wardAt(path).orElseThrow(() -> notAWard(files));
    CheckedInput checked = HospitalFolder.read(path.resolve("../..").normalize(), period);
    checked.notices().forEach(notices);
    return checked.input().wards().stream()
        .filter(ward -> ward.getName().equals(name))
        .findAny()
        .map(ward -> new SingleWard(checked.input().hospital(), ward))
        .orElseThrow(() -> notAWard(files));
  }

  private static BadInputException notAWard(Path files) {
    return new BadInputException(
        files + " is not a ward's folder or workbook. Name one such as HOSPITAL/wards/NAME.");
  }
}
