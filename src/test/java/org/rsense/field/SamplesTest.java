package org.rsense.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.distribution.multivariate.MultivariateNormalDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private static final int SIZE = 7;
  private static final int[] ALL = IntStream.range(0, SIZE).toArray();

  @Test
  void matchesTextbookConditioningWhateverTheGaps() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      RealMatrix root = MatrixUtils.createRealMatrix(gaussians(random, SIZE + 3));
      RealMatrix covariance = root.transpose().multiply(root);
      double[] mean = gaussians(random, 1)[0];
      double[][] rows = FieldBenchmark.withGaps(gaussians(random, 30), seed / 25.0);
      Arrays.stream(rows).forEach(row -> row[0] = random.nextGaussian());

      double logLikelihood = 0;
      RealVector first = MatrixUtils.createRealVector(new double[SIZE]);
      RealMatrix second = MatrixUtils.createRealMatrix(SIZE, SIZE);
      for (double[] row : rows) {
        int[] seen = Arrays.stream(ALL).filter(i -> !Double.isNaN(row[i])).toArray();
        RealMatrix ofSeen = covariance.getSubMatrix(seen, seen);
        double density =
            new MultivariateNormalDistribution(Matrices.pick(mean, seen), ofSeen.getData())
                .density(Matrices.pick(row, seen));
        logLikelihood += Math.log(density) + seen.length * Math.log(2 * Math.PI) / 2;
        RealMatrix gain = covariance.getSubMatrix(ALL, seen).multiply(MatrixUtils.inverse(ofSeen));
        double[] surprise = Arrays.stream(seen).mapToDouble(i -> row[i] - mean[i]).toArray();
        RealVector filled =
            MatrixUtils.createRealVector(gain.operate(surprise))
                .add(MatrixUtils.createRealVector(mean));
        RealMatrix left = covariance.subtract(gain.multiply(covariance.getSubMatrix(seen, ALL)));
        first = first.add(filled.mapDivide(rows.length));
        second =
            second.add(filled.outerProduct(filled).add(left).scalarMultiply(1.0 / rows.length));
      }

      Gaussian model = new Gaussian(mean, new DMatrixRMaj(covariance.getData()));
      Samples samples = new Samples(rows);
      Gaussian moments = samples.expectedMoments(model);
      RealMatrix error =
          MatrixUtils.createRealMatrix(moments.covarianceRows())
              .subtract(second.subtract(first.outerProduct(first)));
      assertThat(samples.fit(model).logLikelihood(1))
          .as("seed %d", seed)
          .isCloseTo(logLikelihood, within(1e-7));
      assertThat(moments.mean()).as("seed %d", seed).containsExactly(first.toArray(), within(1e-9));
      assertThat(error.getNorm1()).as("seed %d", seed).isLessThan(1e-8);
    }
  }

  private static double[][] gaussians(Random random, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(row -> Arrays.stream(ALL).mapToDouble(i -> random.nextGaussian()).toArray())
        .toArray(double[][]::new);
  }
}
