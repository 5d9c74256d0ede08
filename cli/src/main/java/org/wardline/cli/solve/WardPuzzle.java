package org.wardline.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.HospitalFolder;
import org.wardline.cli.input.Reading;
import org.wardline.cli.input.WardFiles;
import org.wardline.cli.output.RosterCsv;
import org.wardline.cli.output.files.Csv;
import org.wardline.cli.text.Words;
import org.wardline.events.Ward;
import org.wardline.ward.model.Model;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.solver.Solution;

/** One ward's week, whose roster is a list of duties. */
record WardPuzzle(Ward ward, WardProblem problem) implements Puzzle {
  /** The shifts and the common rules come from the hospital's folder, two levels up. */
  static WardPuzzle read(Path files, String week, Consumer<String> notices) {
    Path path = files.toAbsolutePath().normalize();
    String name = WardFiles.wardAt(path).orElseThrow(() -> notAWard(files));
    Reading reading = HospitalFolder.read(path.resolve("../..").normalize(), week);
    reading.notices().forEach(notices);
    Ward ward =
        reading.input().wards().stream()
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow(() -> notAWard(files));
    return new WardPuzzle(ward, WardProblem.of(reading.input().hospital(), ward));
  }

  @Override
  public Model model() {
    return problem.model();
  }

  @Override
  public Csv table(Solution solution) {
    return new RosterCsv().add(ward, problem.roster(solution).duties()).table();
  }

  @Override
  public String describe(long score) {
    return "a score of " + score;
  }

  @Override
  public List<String> gaps(Solution solution) {
    return problem.gaps(problem.roster(solution)).stream().map(Words::gap).toList();
  }

  private static BadInputException notAWard(Path files) {
    return new BadInputException(
        files + " is not a ward's folder or workbook. Name one such as HOSPITAL/wards/NAME.");
  }
}
