package org.wardline.reports.solve;

import java.util.List;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.tables.RosterCsv;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solution;
import org.wardline.ward.roster.WardProblem;

/** One ward's week, whose roster is a list of duties. */
public record WardInput(Week week, Ward ward, WardProblem problem) implements SolveInput {
  public WardInput(Hospital hospital, Ward ward) {
    this(new Week(hospital.getCalendar()), ward, WardProblem.of(hospital, ward));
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
