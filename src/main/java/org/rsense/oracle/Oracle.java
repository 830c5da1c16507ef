package org.rsense.oracle;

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
}
