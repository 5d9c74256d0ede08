package org.wardline.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.HospitalFolder;
import org.wardline.cli.input.Reading;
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

  private static BadInputException notAWard(Path folder) {
    return new BadInputException(
        folder + " is not a ward's folder. Name one such as HOSPITAL/wards/NAME.");
  }
}
