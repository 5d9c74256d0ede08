package org.wardline.reports.solve;

import java.util.List;
import org.wardline.reports.folder.Csv;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solution;

/** Something that the solve command can solve, and how its rosters are told to people. */
public interface SolveInput {
  Model model();

  Csv table(Solution solution);

  /** A score in the words and with the sign that the input's users know. */
  String describe(long score);

  /** One sentence for each floor that the roster misses. */
  List<String> gaps(Solution solution);
}
