package org.wardline.reports.solve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wardline.reports.folder.Csv;
import org.wardline.rostering.benchmark.Instance;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solution;

/** A benchmark instance, whose roster is a grid of employees by days. */
public record InstanceInput(Instance instance, Model model) implements SolveInput {
  public InstanceInput(Instance instance) {
    this(instance, instance.model());
  }

  @Override
  public Csv table(Solution solution) {
    Stream<String> days = IntStream.range(0, instance.days()).mapToObj(String::valueOf);
    Csv csv = new Csv(Stream.concat(Stream.of("employee"), days).toArray(String[]::new));
    for (int person = 0; person < model.people(); person++) {
      Stream<String> shifts = LongStream.of(solution.schedules()[person]).mapToObj(this::shiftId);
      csv.row(Stream.concat(Stream.of(id(person)), shifts).map(Csv::key).toArray());
    }
    return csv;
  }

  @Override
  public String describe(long score) {
    return "a penalty of " + -score;
  }

  @Override
  public List<String> gaps(Solution solution) {
    return IntStream.range(0, model.people())
        .filter(person -> model.evaluate(person, solution.schedules()[person]).shortfall() > 0)
        .mapToObj(p -> id(p) + " is short of MinTotalMinutes. Lower the limit.")
        .toList();
  }

  private String id(int person) {
    return instance.staff().get(person).id();
  }

  private String shiftId(long shifts) {
    return shifts == 0 ? "" : instance.shifts().get(Long.numberOfTrailingZeros(shifts)).id();
  }
}
