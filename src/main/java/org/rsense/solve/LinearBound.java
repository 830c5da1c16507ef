package org.rsense.solve;

import org.rsense.game.Detection;

/** The bound from the {@link LinearGame}, for a submodular objective, with a limit on its work. */
final class LinearBound {
  private static final int ITERATIONS_PER_STRETCH = 64;

  /** The multiplications that it may take in all: some tenths of a second. */
  private static final double MOST_WORK = 2e8;

  private static final int MOST_STRETCHES = 200;

  /** The game counts as solved within this share of its value. */
  private static final double TOLERANCE = 2e-4;

  private final LinearGame game;
  private final boolean countsOverlap;
  private double linearValue = Double.POSITIVE_INFINITY;
  private double workDone;

  LinearBound(Problem problem, Capacity[] capacities) {
    game = new LinearGame(problem, capacities);
    countsOverlap = problem.isPlainWorstCase() && problem.game.objective() instanceof Detection;
  }

  /** The share of its work that is done. */
  double workDone() {
    return workDone;
  }

  /** Does a few milliseconds' work, and returns the least bound so far. */
  double tighten() {
    double bound = against(game.iterate(ITERATIONS_PER_STRETCH));
    double work = 2.0 * ITERATIONS_PER_STRETCH * game.size() / MOST_WORK;
    boolean solved = game.attained() >= (1 - TOLERANCE) * linearValue;
    workDone = solved ? 1 : workDone + Math.max(1.0 / MOST_STRETCHES, work);
    return bound;
  }

  /** Tries an adversary, and returns the least bound so far. */
  double against(double[] adversary) {
    linearValue = Math.min(linearValue, game.against(adversary));
    return countsOverlap ? withOverlap(linearValue, game.largestGain()) : linearValue;
  }

  /**
   * The most detection that looks whose hit chances sum to {@code hits} can give, if none hits more
   * often than {@code bestHit}. It is concave, so it bounds the expectation too (Jensen).
   */
  private static double withOverlap(double hits, double bestHit) {
    double wholeLooks = Math.floor(hits / bestHit);
    return 1 - Math.pow(1 - bestHit, wholeLooks) * (1 - (hits - wholeLooks * bestHit));
  }
}
