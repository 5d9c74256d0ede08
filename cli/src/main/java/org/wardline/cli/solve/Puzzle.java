package org.wardline.cli.solve;

import java.util.List;
import org.wardline.cli.output.files.Csv;
import org.wardline.ward.model.Model;
import org.wardline.ward.solver.Solution;

/** Something that the solve command can solve, and how its rosters are told to people. */
interface Puzzle {
  Model model();

  Csv table(Solution solution);

  /** A score in the words and with the sign that the input's users know. */
  String describe(long score);

  /** One line for each floor that the roster misses. */
  List<String> gaps(Solution solution);
}
