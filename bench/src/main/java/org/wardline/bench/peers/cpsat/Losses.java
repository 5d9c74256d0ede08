package org.wardline.bench.peers.cpsat;

import static org.wardline.bench.peers.cpsat.HintedModel.sum;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import org.wardline.bench.peers.CentralWard;
import org.wardline.rostering.model.Penalty;

/** The points that one ward gives up, and limits that cost points unless they are hard. */
final class Losses {
  private final HintedModel model;
  private final LinearExprBuilder givenUp = LinearExpr.newBuilder();

  Losses(HintedModel model, CentralWard ward) {
    this.model = model;
    givenUp.add(ward.ownBest().score() - ward.model().baseScore());
  }

  LinearExpr givenUp() {
    return givenUp.build();
  }

  void earn(BoolVar shift, int points) {
    givenUp.addTerm(shift, -points);
  }

  void lose(BoolVar broken, long points) {
    givenUp.addTerm(broken, points);
  }

  /** Each term is 0 or 1. */
  void atMost(List<? extends LinearArgument> terms, int most, Penalty penalty) {
    atMost(sum(terms), most, terms.size() - most, penalty);
  }

  void atLeast(List<BoolVar> terms, int least, Penalty penalty) {
    atMost(LinearExpr.term(sum(terms), -1), -least, least, penalty);
  }

  private void atMost(LinearExpr sum, int most, int worstExcess, Penalty penalty) {
    if (worstExcess <= 0) {
      return;
    }
    LinearExprBuilder allowed = LinearExpr.newBuilder().add(most);
    if (!penalty.isHard()) {
      IntVar excess = model.upTo(worstExcess, Math.max(0, model.hint(sum) - most));
      givenUp.addTerm(excess, penalty.weight());
      allowed.add(excess);
    }
    model.cp.addLessOrEqual(sum, allowed);
  }

  /** One unit if this is worked, and so is the history or any of the earlier ones. */
  void notAfter(
      LinearArgument now,
      boolean afterHistory,
      List<? extends LinearArgument> earlier,
      Penalty penalty) {
    if (afterHistory) {
      atMost(List.of(now), 0, penalty);
    } else if (penalty.isHard()) {
      earlier.forEach(before -> atMost(List.of(now, before), 1, penalty));
    } else if (!earlier.isEmpty()) {
      BoolVar broken = model.bool(model.hint(now) > 0 && model.hint(sum(earlier)) > 0);
      givenUp.addTerm(broken, penalty.weight());
      earlier.forEach(it -> model.cp.addLessOrEqual(sum(List.of(now, it, broken.not())), 2));
    }
  }
}
