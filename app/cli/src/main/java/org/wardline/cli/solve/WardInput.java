package org.wardline.cli.solve;

import java.util.List;
import org.wardline.events.Ward;
import org.wardline.files.SingleWard;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.tables.RosterCsv;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solution;
import org.wardline.ward.roster.WardProblem;

/** One ward's week, whose roster is a list of duties. */
record WardInput(Week week, Ward ward, WardProblem problem) implements SolveInput {
  WardInput(SingleWard input) {
    this(
        new Week(input.hospital().getCalendar()),
        input.ward(),
        WardProblem.of(input.hospital(), input.ward()));
  }

  @Override
  public Model model() {
    return problem.model();
  }

  @Override
  public Csv table(Solution solution) {
    return new RosterCsv().add(week, ward, problem.roster(solution).duties()).table();
  }

  @Override
  public String describe(long score) {
    return "a score of " + score;
  }

  @Override
  public List<String> gaps(Solution solution) {
    return problem.gaps(problem.roster(solution)).stream()
        .map(gap -> Words.gap(week, gap))
        .toList();
  }
}
