package org.wardline.bench.peers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;

/** A model whose every variable has a hint, so that the solver starts from a whole solution. */
final class HintedModel {
  final CpModel cp = new CpModel();
  private final List<Long> hints = new ArrayList<>();

  BoolVar bool(boolean hint) {
    return hinted(cp.newBoolVar(""), hint ? 1 : 0);
  }

  IntVar upTo(long most, long hint) {
    return hinted(cp.newIntVar(0, most, ""), hint);
  }

  static LinearExpr sum(List<? extends LinearArgument> terms) {
    return LinearExpr.sum(terms.toArray(LinearArgument[]::new));
  }

  /** The expression's value in the hinted solution. */
  long hint(LinearArgument argument) {
    LinearExpr sum = argument.build();
    long value = sum.getOffset();
    for (int i = 0; i < sum.numElements(); i++) {
      value += sum.getCoefficient(i) * hints.get(sum.getVariableIndex(i));
    }
    return value;
  }

  private <V extends IntVar> V hinted(V variable, long hint) {
    cp.addHint(variable, hint);
    hints.add(hint);
    return variable;
  }
}
