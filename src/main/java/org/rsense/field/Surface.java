package org.rsense.field;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

/** Spreads a property of some places, such as their mean, to all of them by kriging. */
final class Surface {
  private Surface() {}

  /**
   * Returns the property everywhere, with what is left uncertain at the places that lack it.
   *
   * @param errors the sampling variance of each value; as much of it as the values' own scatter
   *     bears out is smoothed away
   */
  static Gaussian through(double[][] points, int[] known, double[] values, double[] errors) {
    double centre = StatUtils.mean(values);
    double variance = StatUtils.populationVariance(values);
    double[] everywhere = new double[points.length];
    Arrays.fill(everywhere, centre);
    if (variance <= 1e-24 * centre * centre) {
      return new Gaussian(everywhere, new DMatrixRMaj(points.length, points.length));
    }
    double scale = Math.sqrt(variance);
    double[] standard = Arrays.stream(values).map(value -> (value - centre) / scale).toArray();
    Kernel kernel = Kernel.fit(Matrices.pick(points, known), new double[][] {standard});
    Kriging kriging = Kriging.of(kernel.matrix(points), known);
    double[] spread = Matrices.times(kriging.weights(), standard);
    double[] surprise = Matrices.times(kriging.knownPrecision(), standard);
    for (int k = 0; k < known.length; k++) {
      spread[known[k]] -= Math.min(kernel.nugget(), errors[k] / variance) * surprise[k];
    }
    Arrays.setAll(everywhere, i -> centre + scale * spread[i]);
    CommonOps_DDRM.scale(variance, kriging.residual());
    return new Gaussian(everywhere, kriging.residual());
  }
}
