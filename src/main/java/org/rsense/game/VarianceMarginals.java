package org.rsense.game;

import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** Marginals of {@link VarianceReduction}: a gain costs O(n), a change O(n²). */
final class VarianceMarginals implements Marginals {
  private final PosteriorFactor factor;
  private final DMatrixRMaj posterior;
  private final double[] weights;

  /** Locations of the set that the others determine, and that so have no row in the factor. */
  private final BitSet redundant = new BitSet();

  private double value;

  VarianceMarginals(DMatrixRMaj correlation, double[] noise, double[] weights) {
    this.factor = new PosteriorFactor(correlation, noise);
    this.posterior = correlation.copy();
    this.weights = weights.clone();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double gain(int location) {
    // gain = sum of w_i S_iv² / (S_vv + noise)
    double innovation = factor.innovation(location);
    if (innovation < PosteriorFactor.NEGLIGIBLE_VARIANCE) {
      return 0;
    }
    return weightedSquares(posterior.data, location * weights.length) / innovation;
  }

  @Override
  public void add(int location) {
    boolean determined = factor.innovation(location) < PosteriorFactor.NEGLIGIBLE_VARIANCE;
    redundant.set(location, determined);
    if (!determined) {
      update(factor.observe(location), -1);
    }
  }

  @Override
  public void remove(int location) {
    if (redundant.get(location)) {
      redundant.clear(location);
      return;
    }
    update(factor.forget(location), 1);
    for (int v = redundant.nextSetBit(0); v >= 0; v = redundant.nextSetBit(v + 1)) {
      add(v);
    }
  }

  private void update(double[] row, int sign) {
    // S += sign l l^T
    DMatrixRMaj vector = DMatrixRMaj.wrap(row.length, 1, row);
    VectorVectorMult_DDRM.rank1Update(sign, posterior, vector, vector);
    value -= sign * weightedSquares(row, 0);
  }

  private double weightedSquares(double[] numbers, int offset) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * numbers[offset + i] * numbers[offset + i];
    }
    return sum;
  }
}
