package org.rsense.oracle;

import java.util.Optional;
import org.rsense.game.Game;
import org.rsense.game.Patrol;

/**
 * Finds a patrol of one game with a large sum of weight_i F_i(A): the paper's equation 4.
 *
 * <p>If it always reaches a share alpha of the best sum, RSENSE reaches that share of the best
 * plan, less epsilon. The planner calls it from several threads at once.
 */
@FunctionalInterface
public interface Oracle {
  /** Returns a feasible patrol, given a weight of 0 or more for each target. */
  Patrol respond(double[] weights, OracleContext context);

  /**
   * The same method for a game with the same locations and sensors but another objective, if it
   * works for any. The planner then gives it a smaller game, without the targets that cannot be the
   * weakest; SATURATE needs it.
   */
  default Optional<Oracle> rebuiltFor(Game game) {
    return Optional.empty();
  }
}
