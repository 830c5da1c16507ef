package org.rsense.solve;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.rsense.game.VarianceReduction;

/**
 * A bound on weighted variance reduction that does not assume diminishing returns.
 *
 * <p>What k samples explain of a correlation matrix K has rank k at most and is no more than K. So
 * its trace under weights W is at most the sum of the k largest eigenvalues of W^½ K W^½ (Ky Fan).
 */
final class SpectralBound {
  /** Beyond this, the eigenvalues would take a good part of a second. */
  private static final int MOST_LOCATIONS = 500;

  private SpectralBound() {}

  static double most(VarianceReduction field, double[] weights, int samples) {
    int size = weights.length;
    if (size > MOST_LOCATIONS || samples >= size) {
      return Vectors.sum(weights);
    }
    double[] scale = new double[size];
    Arrays.setAll(scale, i -> Math.sqrt(weights[i] / field.covariance(i, i)));
    DMatrixRMaj weighted = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        weighted.set(i, j, scale[i] * scale[j] * field.covariance(Math.max(i, j), Math.min(i, j)));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
    if (!eigen.decompose(weighted)) {
      return Vectors.sum(weights);
    }
    double[] values = new double[size];
    Arrays.setAll(values, k -> Math.max(0, eigen.getEigenvalue(k).real));
    Arrays.sort(values);
    return Arrays.stream(values, size - samples, size).sum();
  }
}
