package org.wardline.bench.peers.timefold;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Nurse;
import org.wardline.negotiation.week.Week;

/** The planning solution. Its soft score is minus the total. */
@PlanningSolution(solutionCloner = WeekSolution.Cloner.class)
public final class WeekSolution {
  final CentralWeek week;

  @PlanningEntityCollectionProperty final List<NurseWeek> nurses;

  @PlanningScore @Nullable HardSoftLongScore score;

  /** The running score, which only a working solution has. */
  private @Nullable RunningScore running;

  private WeekSolution(CentralWeek week, List<NurseWeek> nurses) {
    this.week = week;
    this.nurses = nurses;
  }

  static WeekSolution ownBest(CentralWeek week) {
    NurseWeek[] nurses = new NurseWeek[week.nurses().size()];
    for (List<Nurse> alike :
        week.nurses().stream().collect(groupingBy(RuleScores::rulesOf)).values()) {
      RuleScores rules = new RuleScores(alike);
      for (Nurse nurse : alike) {
        nurses[nurse.index()] = new NurseWeek(nurse, new WeekScores(nurse, rules), nurse.ownBest());
      }
    }
    return new WeekSolution(week, List.of(nurses));
  }

  RunningScore scoreAfresh() {
    running = new RunningScore(this);
    return running;
  }

  RunningScore running() {
    return requireNonNull(running);
  }

  @ValueRangeProvider
  public CountableValueRange<Long> getWeeks() {
    int slots = Week.DAYS * week.hospital().getCalendar().getShifts().size();
    return ValueRangeFactory.createLongValueRange(0, 1L << slots);
  }

  /** Every new best solution is cloned, which is slow by reflection. */
  public static final class Cloner implements SolutionCloner<WeekSolution> {
    @Override
    public WeekSolution cloneSolution(WeekSolution original) {
      List<NurseWeek> nurses =
          original.nurses.stream().map(it -> new NurseWeek(it.nurse, it.scores, it.week)).toList();
      WeekSolution clone = new WeekSolution(original.week, nurses);
      clone.score = original.score;
      return clone;
    }
  }
}
