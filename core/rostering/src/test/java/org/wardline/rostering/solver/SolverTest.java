package org.wardline.rostering.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.rostering.model.RandomModels.bruteForce;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.RandomModels;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.OneShiftADay;
import org.wardline.rostering.rules.ShiftsWorked;

class SolverTest {
  private static final long WORK = 10_000_000;

  @Property(tries = 150, seed = "1")
  void agreesWithBruteForceAndItsBoundHolds(@ForAll long seed) {
    Model model = new RandomModels(seed, 3, 2, 2).model();
    Evaluation best = bruteForce(model, any -> true);

    Solver solver = solve(model, WORK);

    assertThat(model.evaluate(solver.best().schedules())).isEqualTo(best);
    if (best.keepsAllHardRules()) {
      assertThat(solver.bestPossibleScore().orElseThrow()).isGreaterThanOrEqualTo(best.score());
    }
  }

  @Property(tries = 40, seed = "1")
  void honoursARuleThatThePlannerCannotRead(@ForAll long seed) {
    Model.Builder builder = new RandomModels(seed, 2, 3, 2).builder();
    builder.add(
        0, new Constraint("ends alike", days -> days[0] == days[2] ? 0 : 1, Penalty.BREACH));
    builder.add(
        1, new Constraint("ends unlike", days -> days[0] == days[2] ? 1 : 0, Penalty.points(7)));
    Model model = builder.build();

    // Only annealing can improve on such a schedule, so the score need not be the best.
    assertThat(model.evaluate(solve(model, WORK).best().schedules()))
        .usingRecursiveComparison()
        .ignoringFields("score")
        .isEqualTo(bruteForce(model, any -> true));
  }

  @Property(tries = 10, seed = "1")
  void givesTheSameRosterForTheSameSeed(@ForAll long seed) {
    Model model = new RandomModels(seed, 8, 7, 2).model();

    assertThat(solve(model, WORK).best().schedules())
        .isDeepEqualTo(solve(model, WORK).best().schedules());
  }

  @Property(tries = 200, seed = "1")
  void aPartEvaluatesEachScheduleAsTheWholeDoes(@ForAll long seed) {
    RandomModels random = new RandomModels(seed, 3, 9, 2);
    Model model = random.model();
    long[][] roster = random.roster(model);
    int[] people = {0, 2};
    int[] days = {1, 2, 5, 6, 7};
    Subproblem part = new Subproblem(model, roster, people, days);
    long[][] changed = new Subproblem(model, random.roster(model), people, days).schedules();

    Model ofPart = part.model(1);
    long[] inWhole = part.merge(changed, roster)[2];

    assertThat(ofPart.constraints(1).stream().map(each -> each.rule().units(changed[1])).toList())
        .isEqualTo(model.constraints(2).stream().map(each -> each.rule().units(inWhole)).toList());
  }

  @Example
  void fillsAHorizonTooLongForOneRelaxation() {
    int days = 1000;
    SlotSelection all = SlotSelection.all(days);
    Model.Builder builder = new Model.Builder(16, days, 2);
    for (int slot = 0; slot < 2 * days; slot++) {
      builder.add(slot, new Post(0, 5, 5, Penalty.points(100), Penalty.points(1)));
      for (int person = 0; person < 16; person++) {
        builder.allow(person, slot, (slot / 2 + 3 * person) % 19 == 0 ? 0 : 1);
      }
    }
    for (int person = 0; person < 16; person++) {
      builder.add(person, new Constraint("a day", new OneShiftADay(), Penalty.BREACH));
      builder.add(person, new Constraint("long", new MaxRun(all, 5, 0), Penalty.BREACH));
      builder.add(person, new Constraint("rest", new MinRun(all, false, 2, 2), Penalty.BREACH));
      builder.add(
          person,
          new Constraint("most", TotalLimit.atMost(652, new ShiftsWorked(all)), Penalty.BREACH));
      builder.add(
          person,
          new Constraint(
              "least", TotalLimit.atLeast(650, new ShiftsWorked(all)), Penalty.SHORTFALL));
    }
    Model model = builder.build();
    assertThat(WholeSearch.fits(model)).isFalse();
    Solver solver = new Solver(model);

    solver.search(1, work -> work > 2e10 || solver.best().evaluation().keepsAllHardRules());

    assertThat(model.evaluate(solver.best().schedules()).keepsAllHardRules()).isTrue();
  }

  private static Solver solve(Model model, long budget) {
    Solver solver = new Solver(model);
    solver.search(1, work -> work > budget);
    return solver;
  }
}
