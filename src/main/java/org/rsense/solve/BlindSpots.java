package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rsense.oracle.Oracle;
import org.rsense.oracle.OracleContext;

/** Makes sure that, with lambda 1, no target that can be seen is left with no chance at all. */
final class BlindSpots {
  /** The share by which the risk may rise for targets so cheap that the best plan ignores them. */
  private static final double TOKEN_SHARE = 1e-3;

  private static final double LEAST_RISK = 1e-9;

  private final Problem problem;

  /** 1 for each row's target that nothing sees yet, else 0. */
  private final double[] unseen;

  private BlindSpots(Problem problem, List<Column> columns) {
    this.problem = problem;
    unseen = new double[problem.searched.objective().targetCount()];
    if (problem.lambda == 1) {
      Arrays.stream(problem.rowTargets).forEach(target -> unseen[target] = 1);
    }
    for (int k = 0; k < columns.size() && remain(); k++) {
      credit(columns.get(k));
    }
  }

  /** New columns that see what the given ones do not. It ends early only if the oracle is stuck. */
  static List<Column> cover(
      Problem problem, List<Column> columns, Oracle oracle, OracleContext context) {
    BlindSpots spots = new BlindSpots(problem, columns);
    List<Column> added = new ArrayList<>();
    while (spots.remain() && !context.shouldStop()) {
      Column column = problem.column(oracle.respond(spots.unseen.clone(), context));
      if (!spots.credit(column)) {
        break;
      }
      added.add(column);
    }
    return added;
  }

  /** The blend, with a token share for any of the spare columns that see what it does not. */
  static Blend patch(Problem problem, Blend blend, List<Column> spare) {
    BlindSpots spots = new BlindSpots(problem, blend.columns);
    List<Column> columns = new ArrayList<>(blend.columns);
    for (Column column : spare) {
      if (spots.remain() && spots.credit(column)) {
        columns.add(column);
      }
    }
    int added = columns.size() - blend.shares.length;
    if (added == 0) {
      return blend;
    }
    double[] weights = Arrays.copyOf(blend.shares, columns.size());
    Arrays.fill(
        weights,
        blend.shares.length,
        weights.length,
        TOKEN_SHARE * Math.max(LEAST_RISK, 1 - blend.score) / added);
    return Blend.of(columns, weights);
  }

  private boolean remain() {
    return Vectors.sum(unseen) > 0;
  }

  /** Marks what a column sees, and says whether any of it is new. */
  private boolean credit(Column column) {
    double[] payoffs = problem.payoffs(column.patrol);
    boolean anyNew = false;
    for (int target = 0; target < unseen.length; target++) {
      if (unseen[target] > 0 && payoffs[target] > 0) {
        unseen[target] = 0;
        anyNew = true;
      }
    }
    return anyNew;
  }
}
