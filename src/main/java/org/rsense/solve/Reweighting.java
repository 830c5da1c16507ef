package org.rsense.solve;

import java.util.List;
import java.util.Optional;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;

/** The best blend of a fixed pool of patrols. */
final class Reweighting {
  private static final int ITERATIONS_PER_ROUND = 100;
  private static final int MOST_ROUNDS = 100;

  /** It has converged once its score is within this share of what the pool could reach. */
  private static final double TOLERANCE = 5e-4;

  private Reweighting() {}

  static Solution solve(Problem problem, List<Patrol> patrols, Run run) {
    List<Column> columns = patrols.stream().map(problem::column).toList();
    MatrixGame matrix = new MatrixGame(columns, Vectors.uniform(problem.rowCount()));
    Optional<StopReason> reason;
    do {
      matrix.iterate(ITERATIONS_PER_ROUND, () -> run.isOver(1));
      double gap = matrix.ceiling() - matrix.best().score;
      run.endRound(matrix.best().score, 1, gap);
      boolean converged = gap <= TOLERANCE * matrix.ceiling();
      reason = converged ? Optional.of(StopReason.CONVERGED) : run.reasonToStop(1);
    } while (reason.isEmpty() && run.round() < MOST_ROUNDS);
    Blend blend = Coverage.ensure(problem, Pruning.prune(matrix.best()), columns);
    return new Solution(
        blend.toMixture(), matrix.adversary(), matrix.ceiling(), reason.orElse(StopReason.ROUNDS));
  }
}
