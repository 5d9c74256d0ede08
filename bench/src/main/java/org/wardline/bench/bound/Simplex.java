package org.wardline.bench.bound;

import java.util.Arrays;
import java.util.List;

/**
 * The primal simplex method for a small linear program in equations, with the inverse of the basis
 * written out. Every case of a ward goes on from a copy of its own, many thousand times a second.
 * It only suggests prices, so an error here can weaken the bound but never falsify it.
 */
final class Simplex {
  private static final double LEAST_PIVOT = 1e-7;
  private static final double ZERO = 1e-12;

  /** Columns are compared in groups of so many, and the best of a group enters. */
  private static final int GROUP = 150;

  /** Rounding errors gather in the inverse, so it is good for only so many pivots. */
  private static final int MOST_PIVOTS = 20_000;

  /** A variable that is never negative. Its cost may change between solutions. */
  static class Column {
    private final int[] rows;
    private final double[] entries;
    double cost;

    Column(int[] rows, double[] entries) {
      this.rows = rows;
      this.entries = entries;
    }

    double times(double[] byRow) {
      double sum = 0;
      for (int i = 0; i < rows.length; i++) {
        sum += entries[i] * byRow[rows[i]];
      }
      return sum;
    }
  }

  private final Column[] basis;
  private final double[][] inverse;
  private final double[] values;
  private final double[] duals;
  private final double[] direction;
  private int pivots;

  /** Each row starts with a column whose only entry is in that row, and has the sign of its sum. */
  Simplex(Column[] basis, double[] sums) {
    this(basis, new double[sums.length][sums.length], new double[sums.length]);
    for (int row = 0; row < sums.length; row++) {
      inverse[row][row] = 1 / basis[row].entries[0];
      values[row] = inverse[row][row] * sums[row];
    }
  }

  private Simplex(Column[] basis, double[][] inverse, double[] values) {
    this.basis = basis;
    this.inverse = inverse;
    this.values = values;
    duals = new double[basis.length];
    direction = new double[basis.length];
  }

  Simplex copy() {
    double[][] copied = Arrays.stream(inverse).map(double[]::clone).toArray(double[][]::new);
    Simplex copy = new Simplex(basis.clone(), copied, values.clone());
    copy.pivots = pivots;
    return copy;
  }

  boolean isWorn() {
    return pivots >= MOST_PIVOTS;
  }

  Column basic(int row) {
    return basis[row];
  }

  double value(int row) {
    return values[row];
  }

  double dual(int row) {
    return duals[row];
  }

  double reducedCost(Column column) {
    return column.cost - column.times(duals);
  }

  /** Goes on from the last basis, until no column saves more than the tolerance for each unit. */
  void minimise(List<Column> columns, double tolerance) {
    Arrays.fill(duals, 0);
    for (int row = 0; row < basis.length; row++) {
      add(duals, basis[row].cost, inverse[row]);
    }
    int next = 0;
    // The limit ends a cycle.
    for (int step = 0; step < MOST_PIVOTS; step++) {
      Column best = null;
      double least = -tolerance;
      for (int seen = 0; seen < columns.size() && (best == null || seen < GROUP); seen++) {
        Column column = columns.get(next);
        next = next + 1 == columns.size() ? 0 : next + 1;
        double cost = reducedCost(column);
        if (cost < least) {
          least = cost;
          best = column;
        }
      }
      if (best == null || !enter(best)) {
        return;
      }
    }
  }

  /** False if no column can leave the basis. */
  private boolean enter(Column column) {
    pivots++;
    int leaving = -1;
    double amount = Double.POSITIVE_INFINITY;
    for (int row = 0; row < basis.length; row++) {
      direction[row] = column.times(inverse[row]);
      if (direction[row] > LEAST_PIVOT && values[row] + ZERO < amount * direction[row]) {
        amount = (values[row] + ZERO) / direction[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    double scale = 1 / direction[leaving];
    for (int i = 0; i < pivotRow.length; i++) {
      pivotRow[i] *= scale;
    }
    for (int row = 0; row < basis.length; row++) {
      if (row != leaving && Math.abs(direction[row]) > ZERO) {
        add(inverse[row], -direction[row], pivotRow);
        values[row] = Math.max(0, values[row] - amount * direction[row]);
      }
    }
    add(duals, reducedCost(column), pivotRow);
    values[leaving] = amount;
    basis[leaving] = column;
    return true;
  }

  private static void add(double[] sum, double factor, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
