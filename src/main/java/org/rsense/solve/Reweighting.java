package org.rsense.solve;

import java.util.List;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;

/** The best blend of a fixed pool of patrols. */
final class Reweighting {
  private static final int MOST_STRETCHES = 200;

  /** It has converged once its score is within this share of what the pool could reach. */
  private static final double TOLERANCE = 1e-4;

  private Reweighting() {}

  /** Re-weights until it has converged or the time is up, and prunes the result. */
  static Blend polish(Pool pool, Run run) {
    int stretches = 0;
    do {
      pool.reweight(1, () -> true);
    } while (!hasConverged(pool) && ++stretches < MOST_STRETCHES && !run.isOver(1));
    return Pruning.prune(pool.best());
  }

  private static boolean hasConverged(Pool pool) {
    return pool.ceiling() - pool.best().score <= TOLERANCE * Blend.scale(pool.ceiling());
  }

  static Solution solve(Problem problem, List<Patrol> patrols, Run run) {
    List<Column> columns = patrols.stream().map(problem::column).distinct().toList();
    Pool pool = new Pool(Blend.uniform(columns));
    Blend blend = BlindSpots.patch(problem, polish(pool, run), columns);
    StopReason reason =
        hasConverged(pool) ? StopReason.CONVERGED : run.reasonToStop(1).orElse(StopReason.ROUNDS);
    return new Solution(blend.toMixture(), pool.adversary(), pool.ceiling(), reason);
  }
}
