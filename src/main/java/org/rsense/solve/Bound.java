package org.rsense.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Detection;
import org.rsense.game.Objective;
import org.rsense.game.VarianceReduction;

/**
 * A proven upper bound on the score of any plan, which only ever falls.
 *
 * <p>It is the least of those that apply: observing every usable location at once, for any
 * objective; the {@link LinearGame}, for a submodular one; the {@link SpectralBound}, for a field.
 */
final class Bound {
  private static final int ITERATIONS_PER_STRETCH = 64;

  /** The multiplications that the linear game may take in all: some tenths of a second. */
  private static final double MOST_WORK = 2e8;

  private static final int MOST_STRETCHES = 200;

  /** The share of that work that is done even if the solver has left no time for it. */
  private static final double LEAST_WORK_SHARE = 0.1;

  /** The linear game counts as solved within this share of its value. */
  private static final double TOLERANCE = 2e-4;

  /** A share of the score's {@link Blend#scale}. */
  private static final double MET_WITHIN = 1e-3;

  private static final double FLOAT_ERROR = 2e-7;

  /** With noise of this share of the variance, any set of samples is well conditioned. */
  private static final double NOISY = 1e-6;

  private final Problem problem;
  private final Capacity[] capacities;
  private final @Nullable LinearGame linear;
  private double linearValue = Double.POSITIVE_INFINITY;
  private double workDone;
  private double value;

  Bound(Problem problem) {
    this(problem, Capacity.of(problem.game));
  }

  private Bound(Problem problem, Capacity[] capacities) {
    this.problem = problem;
    this.capacities = capacities;
    Objective objective = problem.searched.objective();
    // Many exact samples can explain more than floating point shows, so that is no ceiling.
    boolean exact =
        objective instanceof VarianceReduction field
            && field.noise() < NOISY * largestVariance(field);
    double[] attainable =
        exact ? Vectors.filled(objective.targetCount(), 1) : objective.payoffs(problem.usable);
    value = Vectors.min(problem.entries(attainable));
    linear = problem.game.objective().isSubmodular() ? new LinearGame(problem, capacities) : null;
  }

  double value() {
    return value;
  }

  /** Whether a score is so near the bound that more search is not worth its time. */
  boolean isMetBy(double score) {
    return value - score <= MET_WITHIN * Blend.scale(score) + FLOAT_ERROR;
  }

  /** Does a few milliseconds' work towards a tighter bound, unless there is none left to do. */
  void tighten() {
    if (linear == null || workDone >= 1) {
      return;
    }
    tryLinear(linear, linear.iterate(ITERATIONS_PER_STRETCH));
    workDone +=
        Math.max(1.0 / MOST_STRETCHES, 2.0 * ITERATIONS_PER_STRETCH * linear.size() / MOST_WORK);
    if (linear.attained() >= (1 - TOLERANCE) * linearValue) {
      workDone = 1;
    }
  }

  /** Tries the solver's own adversary too, and returns the final bound. */
  double finish(double[] adversary) {
    if (linear != null) {
      tryLinear(linear, adversary);
      while (workDone < LEAST_WORK_SHARE) {
        tighten();
      }
    } else if (problem.game.objective() instanceof VarianceReduction field) {
      double[] ones = Vectors.filled(field.locationCount(), 1);
      int samples = Arrays.stream(capacities).mapToInt(c -> (int) (c.most(ones) + 1e-6)).sum();
      double reduction = SpectralBound.most(field, problem.oracleWeights(adversary), samples);
      value = Math.min(value, problem.emptyScore(adversary) + reduction);
    }
    return value;
  }

  /** A bound on the plain worst case of all targets, whatever was optimized. */
  double onWorstCase() {
    if (Vectors.min(problem.game.objective().payoffs(problem.usable)) == 0) {
      return 0;
    }
    if (problem.isPlainWorstCase() && problem.unwatched().isEmpty()) {
      return value;
    }
    Problem plain = problem.forPlainWorstCase();
    return new Bound(plain, capacities).finish(Vectors.uniform(plain.rowCount()));
  }

  private static double largestVariance(VarianceReduction field) {
    return IntStream.range(0, field.locationCount())
        .mapToDouble(i -> field.covariance(i, i))
        .max()
        .orElseThrow();
  }

  private void tryLinear(LinearGame game, double[] adversary) {
    linearValue = Math.min(linearValue, game.against(adversary));
    value = Math.min(value, linearValue);
    if (problem.isPlainWorstCase() && problem.game.objective() instanceof Detection) {
      value = Math.min(value, withOverlap(linearValue, game.largestGain()));
    }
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
