package org.wardline.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.wardline.events.Ward;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import org.wardline.files.WardFiles;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.tables.RosterCsv;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solution;
import org.wardline.ward.roster.WardProblem;

/** One ward's week, whose roster is a list of duties. */
record WardInput(Ward ward, WardProblem problem) implements SolveInput {
  /** The shifts and the common rules come from the hospital's folder, two levels up. */
  static WardInput read(Path files, String week, Consumer<String> notices) {
    Path path = files.toAbsolutePath().normalize();
    String name = WardFiles.wardAt(path).orElseThrow(() -> notAWard(files));
    CheckedInput reading = HospitalFolder.read(path.resolve("../..").normalize(), week);
    reading.notices().forEach(notices);
    Ward ward =
        reading.input().wards().stream()
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow(() -> notAWard(files));
    return new WardInput(ward, WardProblem.of(reading.input().hospital(), ward));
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
