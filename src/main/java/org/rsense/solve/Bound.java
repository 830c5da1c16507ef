package org.rsense.solve;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Detection;
import org.rsense.game.Objective;
import org.rsense.game.VarianceReduction;

/**
 * A proven upper bound on the score of any plan, which only ever falls.
 *
 * <p>It is the least of those that apply: observing everything in reach at once, for any objective;
 * the {@link LinearBound}, for a submodular one; the {@link FewTargetBound}, for robots that
 * detect; the {@link SpectralBound}, for a field.
 */
final class Bound {
  /** The share of the linear bound's work that is done even if the solver has asked for none. */
  private static final double LEAST_WORK_SHARE = 0.15;

  /** A share of the score's {@link Blend#scale}. */
  private static final double MET_WITHIN = 1e-3;

  private static final double FLOAT_ERROR = 2e-7;

  /** Rounding may put a score this far above a bound that it meets. */
  private static final double ROUNDING = 1e-6;

  /** With noise of this share of the variance, any set of samples is well conditioned. */
  private static final double NOISY = 1e-6;

  private final Problem problem;
  private final Capacity[] capacities;
  private final @Nullable FewTargetBound fewTargets;
  private @Nullable LinearBound linear;
  private double value;

  private Bound(Problem problem, Capacity[] capacities, double value) {
    this.problem = problem;
    this.capacities = capacities;
    this.value = value;
    boolean robotsDetect = problem.hasRobots() && problem.game.objective() instanceof Detection;
    fewTargets =
        robotsDetect && problem.lambda == 1 ? new FewTargetBound(problem, capacities) : null;
  }

  /** Starts at what observing everything in reach would score. */
  static Bound of(Problem problem) {
    return of(problem, Capacity.of(problem.game));
  }

  private static Bound of(Problem problem, Capacity[] capacities) {
    double[] attainable = attainable(problem.searched.objective(), capacities);
    return new Bound(problem, capacities, Vectors.min(problem.entries(attainable)));
  }

  /**
   * A bound beside a figure that a plan attains.
   *
   * @throws IllegalStateException if the plan beats it by more than rounding
   */
  static double checked(double bound, double attained) {
    if (!(bound >= attained - ROUNDING)) {
      throw new IllegalStateException(
          "a plan attains "
              + attained
              + ", above its proven bound of "
              + bound
              + "; an objective of your own must be monotone, and submodular if it says so."
              + " Otherwise this is a fault in RSENSE: please report it, with the site or game");
    }
    return Math.max(bound, attained);
  }

  double value() {
    return value;
  }

  /** Whether a score is so near the bound that more search is not worth its time. */
  boolean isMetBy(double score) {
    return value - score <= MET_WITHIN * Blend.scale(score) + FLOAT_ERROR;
  }

  /**
   * Works towards a tighter bound for about so many additions, guided by a plan and its intruder.
   *
   * @return false if there was nothing left to do
   */
  boolean tighten(long work, Blend plan, double[] adversary) {
    if (fewTargets != null && !fewTargets.isExhausted()) {
      value = fewTargets.tighten(value, work, plan, adversary);
      return true;
    }
    return tightenLinear(1);
  }

  /** Tries the solver's own adversary too, and returns the final bound. */
  double finish(double[] adversary, BooleanSupplier stopSignal) {
    if (problem.game.objective().isSubmodular()) {
      value = Math.min(value, linear().against(adversary));
      boolean goesOn = true;
      while (goesOn && !stopSignal.getAsBoolean()) {
        goesOn = tightenLinear(LEAST_WORK_SHARE);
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
    if (problem.isPlainWorstCase() && problem.unwatched().isEmpty()) {
      return value;
    }
    if (Vectors.min(problem.game.objective().payoffs(Capacity.inReach(capacities))) == 0) {
      return 0;
    }
    Problem plain = problem.forPlainWorstCase();
    return of(plain, capacities).finish(Vectors.uniform(plain.rowCount()), () -> false);
  }

  private boolean tightenLinear(double workShare) {
    boolean hasWork = problem.game.objective().isSubmodular() && linear().workDone() < workShare;
    if (hasWork) {
      value = Math.min(value, linear().tighten());
    }
    return hasWork;
  }

  /** It is made when it is first needed, so that the first plan does not wait for it. */
  private LinearBound linear() {
    if (linear == null) {
      linear = new LinearBound(problem, capacities);
    }
    return linear;
  }

  private static double[] attainable(Objective objective, Capacity[] capacities) {
    // Many exact samples can explain more than floating point shows, so that is no ceiling.
    if (objective instanceof VarianceReduction field
        && field.noise() < NOISY * largestVariance(field)) {
      return Vectors.filled(objective.targetCount(), 1);
    }
    return objective.payoffs(Capacity.inReach(capacities));
  }

  private static double largestVariance(VarianceReduction field) {
    return IntStream.range(0, field.locationCount())
        .mapToDouble(i -> field.covariance(i, i))
        .max()
        .orElseThrow();
  }
}
