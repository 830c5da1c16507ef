package org.rsense.game;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The share of a Gaussian process's variance that samples remove at each location: F_i(A) = 1 -
 * Var(X_i | X_A) / Var(X_i). Target i is location i.
 *
 * <p>It is not submodular for every covariance (Das and Kempe, 2008), so nothing here assumes it.
 * To minimize the worst variance that is left instead, give the game the prior variances as its
 * values.
 *
 * <p>A sample that the others determine to within 1e-11 of its variance is ignored, so on a nearly
 * singular field with no noise a payoff can be too low.
 */
public final class VarianceReduction implements Objective {
  /** Rounding to six digits may leave a correlation matrix this far from symmetric or definite. */
  private static final double ROUNDING = 1e-5;

  private final DMatrixRMaj covariance;
  private final double noise;

  /** The covariance scaled to unit variances, in which a reduction is a share. */
  private final DMatrixRMaj correlation;

  private final double[] relativeNoise;

  private VarianceReduction(DMatrixRMaj covariance, double noise) {
    int size = covariance.numRows;
    this.covariance = covariance;
    this.noise = noise;
    this.correlation = new DMatrixRMaj(size, size);
    this.relativeNoise = new double[size];
    for (int i = 0; i < size; i++) {
      relativeNoise[i] = noise / covariance.get(i, i);
      for (int j = 0; j <= i; j++) {
        double scale = Math.sqrt(covariance.get(i, i)) * Math.sqrt(covariance.get(j, j));
        if (!(Math.abs(covariance.get(i, j) - covariance.get(j, i)) <= ROUNDING * scale)) {
          throw new IllegalArgumentException(
              "the covariance of locations "
                  + i
                  + " and "
                  + j
                  + " is given as "
                  + covariance.get(i, j)
                  + " and as "
                  + covariance.get(j, i)
                  + "; it must be finite and symmetric");
        }
        correlation.set(i, j, covariance.get(i, j) / scale);
        correlation.set(j, i, covariance.get(i, j) / scale);
      }
    }
    requirePositiveSemiDefinite(correlation);
  }

  /**
   * Makes the objective of a field.
   *
   * @param covariance symmetric and positive semi-definite; it may be singular
   * @param noise the variance of a sample's error, 0 for exact samples
   */
  public static VarianceReduction of(double[][] covariance, double noise) {
    if (!Double.isFinite(noise) || noise < 0) {
      throw new IllegalArgumentException(
          "the noise is " + noise + "; give a variance of 0 or more");
    }
    if (covariance.length == 0) {
      throw new IllegalArgumentException("the covariance is empty; give a row for each location");
    }
    for (int row = 0; row < covariance.length; row++) {
      if (covariance[row].length != covariance.length) {
        throw new IllegalArgumentException(
            "row "
                + row
                + " of the covariance has "
                + covariance[row].length
                + " numbers, but there are "
                + covariance.length
                + " rows; it must be square");
      }
      if (!Double.isFinite(covariance[row][row]) || covariance[row][row] <= 0) {
        throw new IllegalArgumentException(
            "the variance of location "
                + row
                + " is "
                + covariance[row][row]
                + "; give a positive one, or drop the location");
      }
    }
    return new VarianceReduction(new DMatrixRMaj(covariance), noise);
  }

  /** The prior covariance of two locations. */
  public double covariance(int a, int b) {
    return covariance.get(a, b);
  }

  /** The variance of a sample's error. */
  public double noise() {
    return noise;
  }

  @Override
  public int locationCount() {
    return covariance.numRows;
  }

  @Override
  public int targetCount() {
    return covariance.numRows;
  }

  @Override
  public double[] payoffs(int[] locations) {
    PosteriorFactor factor = new PosteriorFactor(correlation, relativeNoise);
    factor.observeAll(locations);
    return factor.explained();
  }

  @Override
  public Marginals cappedMarginals(double[] weights, double[] caps) {
    return new VarianceMarginals(correlation, relativeNoise, weights, caps);
  }

  private static void requirePositiveSemiDefinite(DMatrixRMaj correlation) {
    DMatrixRMaj padded = correlation.copy();
    for (int i = 0; i < padded.numRows; i++) {
      padded.add(i, i, ROUNDING * Math.sqrt(padded.numRows));
    }
    if (!DecompositionFactory_DDRM.chol(padded.numRows, true).decompose(padded)) {
      throw new IllegalArgumentException(
          "the covariance is not positive semi-definite, so no field has it; look for a wrong"
              + " entry, save it with more digits, or add a little to its diagonal");
    }
  }
}
