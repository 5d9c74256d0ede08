package org.wardline.bench.nrp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.rostering.benchmark.Instance;
import org.wardline.rostering.benchmark.Instance.Cover;
import org.wardline.rostering.benchmark.Instance.Employee;
import org.wardline.rostering.benchmark.Instance.Request;
import org.wardline.rostering.benchmark.Instance.ShiftType;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solver;

/** The two models are written apart, so each checks the other. */
class CpSatRosterTest {
  private static final int DAYS = 14;
  private static final int PEOPLE = 3;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void bothSolversReachTheSameOptimum(long seed) {
    Instance instance = instance(new Random(seed));
    Model model = instance.model();
    Solver solver = new Solver(model);

    CpSatRoster.Result peer = new CpSatRoster(instance).solve(600, 1).orElseThrow();
    solver.search(1, work -> work > 1e8);

    Evaluation optimum = new Evaluation(0, 0, 0, -peer.bound());
    assertThat(model.evaluate(peer.schedules().toArray(long[][]::new))).isEqualTo(optimum);
    assertThat(solver.best().evaluation()).isEqualTo(optimum);
    assertThat(solver.bestPossibleScore().orElseThrow()).isGreaterThanOrEqualTo(optimum.score());
  }

  private static Instance instance(Random random) {
    List<ShiftType> shifts =
        List.of(new ShiftType("E", 480, Set.of()), new ShiftType("L", 600, Set.of(0)));
    List<Employee> staff = new ArrayList<>();
    List<Request> on = new ArrayList<>();
    List<Request> off = new ArrayList<>();
    List<Cover> cover = new ArrayList<>();
    for (int person = 0; person < PEOPLE; person++) {
      List<Integer> most = List.of(DAYS, 2 + random.nextInt(3));
      Set<Integer> daysOff = Set.of(random.nextInt(DAYS));
      staff.add(new Employee("P" + person, most, 4320, 3360, 4, 2 + person % 2, 2, 1, daysOff));
    }
    for (int day = 0; day < DAYS; day++) {
      on.add(new Request(random.nextInt(PEOPLE), day, random.nextInt(2), 1 + random.nextInt(3)));
      off.add(new Request(random.nextInt(PEOPLE), day, random.nextInt(2), 1 + random.nextInt(3)));
      cover.add(new Cover(day, 0, 1 + random.nextInt(2), 100, 1));
      cover.add(new Cover(day, 1, random.nextInt(2), 100, 1));
    }
    return new Instance(DAYS, shifts, staff, on, off, cover);
  }
}
