package org.wardline.bench.peers.cpsat;

import static org.wardline.bench.peers.cpsat.HintedModel.sum;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.wardline.bench.peers.Nurse;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;

/**
 * States any rule that reads a week day by day as one path through its states, with a Boolean for
 * each step. The linear relaxation of one rule is then exact.
 *
 * @param shifts by slot
 */
record RulePaths(HintedModel model, Losses losses, Nurse nurse, Map<Integer, BoolVar> shifts) {
  private record Step(long shifts, BoolVar taken) {}

  void add(DayByDayRule rule, Penalty penalty) {
    long[] hinted = nurse.schedule(nurse.ownBest());
    int[] hintedStates = rule.states(hinted);
    Map<Integer, List<LinearArgument>> reached =
        Map.of(rule.start(), List.of(LinearExpr.constant(1)));
    for (int day = 0; day < hinted.length; day++) {
      Map<Integer, List<LinearArgument>> reachedNext = new TreeMap<>();
      List<Step> steps = new ArrayList<>();
      long[] options = options(day);
      for (var arrivals : reached.entrySet()) {
        int state = arrivals.getKey();
        List<BoolVar> leaving = new ArrayList<>();
        for (long option : options) {
          int units = rule.unitsOn(state, day, option);
          if (units == 0 || !penalty.isHard()) {
            BoolVar taken = model.bool(state == hintedStates[day] && option == hinted[day]);
            losses.lose(taken, (long) units * penalty.weight());
            leaving.add(taken);
            steps.add(new Step(option, taken));
            reachedNext
                .computeIfAbsent(rule.next(state, day, option), unseen -> new ArrayList<>())
                .add(taken);
          }
        }
        model.cp.addEquality(sum(leaving), sum(arrivals.getValue()));
      }
      tieToShifts(day, steps);
      reached = reachedNext;
    }
  }

  /** The sets of shifts that the person might work on the day. */
  private long[] options(int day) {
    Model ward = nurse.model();
    return LongStream.range(0, 1L << ward.shifts())
        .filter(
            set ->
                LongStream.range(0, ward.shifts())
                    .allMatch(
                        shift ->
                            (set >> shift & 1) == 0
                                || shifts.containsKey(day * ward.shifts() + (int) shift)))
        .filter(
            set ->
                ward.constraints(nurse.person()).stream()
                    .noneMatch(
                        it ->
                            it.penalty().isHard()
                                && it.rule() instanceof DayByDayRule rule
                                && rule.clash(day, set)))
        .toArray();
  }

  private void tieToShifts(int day, List<Step> steps) {
    for (int shift = 0; shift < nurse.model().shifts(); shift++) {
      BoolVar works = shifts.get(day * nurse.model().shifts() + shift);
      long bit = 1L << shift;
      if (works != null) {
        model.cp.addEquality(
            works,
            sum(steps.stream().filter(it -> (it.shifts() & bit) != 0).map(Step::taken).toList()));
      }
    }
  }
}
