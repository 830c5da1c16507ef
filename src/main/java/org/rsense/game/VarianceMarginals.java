package org.rsense.game;

import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** Marginals of {@link VarianceReduction}: a gain costs O(n), a change O(n²). */
final class VarianceMarginals implements Marginals {
  private final PosteriorFactor factor;
  private final DMatrixRMaj posterior;
  private final double[] weights;
  private final double[] caps;

  /** How much more of each target's variance counts before its cap is reached. */
  private final double[] headroom;

  /** Locations of the set that the others determine, and that so have no row in the factor. */
  private final BitSet redundant = new BitSet();

  private double value;

  VarianceMarginals(DMatrixRMaj correlation, double[] noise, double[] weights, double[] caps) {
    this.caps = caps.clone();
    this.headroom = caps.clone();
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
    double scale = 1 / innovation;
    int offset = location * weights.length;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double covariance = posterior.data[offset + i];
      sum += weights[i] * Math.min(headroom[i], covariance * covariance * scale);
    }
    return sum;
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
    double[] explained = factor.explained();
    value = 0;
    for (int i = 0; i < weights.length; i++) {
      headroom[i] = Math.max(0, caps[i] - explained[i]);
      value += weights[i] * (caps[i] - headroom[i]);
    }
  }
}
