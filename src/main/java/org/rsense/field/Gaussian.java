package org.rsense.field;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The joint distribution of a field's values at its locations. */
public final class Gaussian {
  private final double[] mean;
  private final DMatrixRMaj covariance;

  Gaussian(double[] mean, DMatrixRMaj covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  static Gaussian centred(DMatrixRMaj covariance) {
    return new Gaussian(new double[covariance.numRows], covariance);
  }

  double[] mean() {
    return mean;
  }

  DMatrixRMaj covariance() {
    return covariance;
  }

  /** The sum with another that is independent of this one. */
  Gaussian plus(Gaussian other) {
    double[] sum = new double[mean.length];
    Arrays.setAll(sum, i -> mean[i] + other.mean[i]);
    return new Gaussian(sum, CommonOps_DDRM.add(covariance, other.covariance, null));
  }

  /** The covariance, exactly symmetric. */
  public double[][] covarianceRows() {
    double[][] rows = new double[mean.length][mean.length];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> (covariance.get(row, j) + covariance.get(j, row)) / 2);
    }
    return rows;
  }
}
