package org.wardline.cli.solve;

import static org.wardline.cli.output.files.Csv.key;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.HospitalFolder;
import org.wardline.cli.input.Reading;
import org.wardline.cli.output.files.Csv;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.ward.model.Model;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.solver.Solution;

/** One ward's week, whose roster is a list of duties. */
record WardPuzzle(Ward ward, WardProblem problem) implements Puzzle {
  /** The shifts and the common rules come from the hospital's folder, two levels up. */
  static WardPuzzle read(Path folder, String week, Consumer<String> notices) {
    Path path = folder.toAbsolutePath().normalize();
    Path wards = path.getParent();
    Path hospital = wards != null && wards.endsWith("wards") ? wards.getParent() : null;
    if (hospital == null) {
      throw notAWard(folder);
    }
    Reading reading = HospitalFolder.read(hospital, week);
    reading.notices().forEach(notices);
    Ward ward =
        reading.input().wards().stream()
            .filter(each -> path.endsWith(each.getName()))
            .findAny()
            .orElseThrow(() -> notAWard(folder));
    return new WardPuzzle(ward, WardProblem.of(reading.input().hospital(), ward));
  }

  @Override
  public Model model() {
    return problem.model();
  }

  @Override
  public Csv table(Solution solution) {
    Map<String, String> names =
        ward.getStaff().stream().collect(Collectors.toMap(Person::getId, Person::getName));
    Csv csv = new Csv("ward", "id", "name", "date", "shift", "task");
    for (Duty duty : problem.roster(solution).duties()) {
      csv.row(
          key(ward.getName()),
          key(duty.getPerson()),
          names.get(duty.getPerson()),
          duty.getDay(),
          key(duty.getShift()),
          key(duty.getTask()));
    }
    return csv;
  }

  @Override
  public String describe(long score) {
    return "a score of " + score;
  }

  @Override
  public List<String> gaps(Solution solution) {
    return problem.gaps(problem.roster(solution)).stream().map(WardPuzzle::inWords).toList();
  }

  private static String inWords(Gap gap) {
    String what =
        Stream.of(gap.getDay(), gap.getShift(), gap.getTask(), gap.getPerson())
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    return what + ": " + gap.getMissing() + " missing. " + gap.getReason();
  }

  private static BadInputException notAWard(Path folder) {
    return new BadInputException(
        folder + " is not a ward's folder. Name one such as HOSPITAL/wards/NAME.");
  }
}
