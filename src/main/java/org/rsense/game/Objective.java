package org.rsense.game;

/**
 * What observing a set of locations is worth against each target: the paper's F_i(A).
 *
 * <p>Each F_i lies in [0, 1], is 0 for the empty set, and never falls when a location is added. To
 * plug in an objective, implement the three abstract methods; the others only add speed and tighter
 * bounds. The planner calls an objective from several threads at once.
 */
public interface Objective {
  /** The number of locations. */
  int locationCount();

  /** The number of targets, which are the intruder's choices. */
  int targetCount();

  /**
   * Returns F_i(A) for every target i in a new array; {@code locations} lists A without repeats.
   */
  double[] payoffs(int[] locations);

  /**
   * Whether every F_i has diminishing returns. Lazy evaluation and the tighter upper bounds rely on
   * it, so return true only if it is proven.
   */
  default boolean isSubmodular() {
    return false;
  }

  /** Starts an incremental evaluation of the sum of {@code weights[i]} F_i(A), with A empty. */
  default Marginals marginals(double[] weights) {
    return cappedMarginals(weights, RecomputedMarginals.noCaps(targetCount()));
  }

  /** Like {@link #marginals}, with min(F_i(A), {@code caps[i]}) for F_i(A), as SATURATE needs. */
  default Marginals cappedMarginals(double[] weights, double[] caps) {
    return new RecomputedMarginals(this, weights, caps);
  }
}
