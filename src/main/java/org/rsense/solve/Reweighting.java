package org.rsense.solve;

import java.util.List;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;

/** The best blend of a fixed pool of patrols. */
final class Reweighting {
  private static final int ITERATIONS_PER_ROUND = 400;
  private static final int MOST_ROUNDS = 25;

  /** It has converged once its score is within this share of what the pool could reach. */
  private static final double TOLERANCE = 1e-4;

  private Reweighting() {}

  /** Re-weights until it has converged or the time is up, and prunes the result. */
  static Blend polish(MatrixGame matrix, Run run) {
    int rounds = 0;
    do {
      matrix.iterate(ITERATIONS_PER_ROUND, () -> run.isOver(1));
    } while (!hasConverged(matrix) && ++rounds < MOST_ROUNDS && !run.isOver(1));
    return Pruning.prune(matrix.best());
  }

  private static boolean hasConverged(MatrixGame matrix) {
    return matrix.ceiling() - matrix.best().score <= TOLERANCE * Blend.scale(matrix.ceiling());
  }

  static Solution solve(Problem problem, List<Patrol> patrols, Run run) {
    List<Column> columns = patrols.stream().map(problem::column).toList();
    MatrixGame matrix = new MatrixGame(Blend.uniform(columns), Vectors.uniform(problem.rowCount()));
    Blend blend = BlindSpots.patch(problem, polish(matrix, run), columns);
    StopReason reason =
        hasConverged(matrix) ? StopReason.CONVERGED : run.reasonToStop(1).orElse(StopReason.ROUNDS);
    return new Solution(blend.toMixture(), matrix.adversary(), matrix.ceiling(), reason);
  }
}
