package org.rsense.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.distribution.multivariate.MultivariateNormalDistribution;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.random.Well19937c;
import org.junit.jupiter.api.Test;

/** Learns a field whose truth is known: along a line, it grows rougher and varies more. */
class FieldLearnerTest {
  private static final int SIZE = 24;
  private static final int[] ALL = IntStream.range(0, SIZE).toArray();
  private static final int[] EVEN = Arrays.stream(ALL).filter(i -> i % 2 == 0).toArray();
  private static final int[] ODD = Arrays.stream(ALL).filter(i -> i % 2 == 1).toArray();
  private static final double[][] POINTS =
      Arrays.stream(ALL).mapToObj(i -> new double[] {i, 0, 0}).toArray(double[][]::new);
  private static final Gaussian TRUTH = truth();
  private static final double[][] TEST = draw(400, 99);

  @Test
  void comesCloseToTheTruthAndBeatsAStationaryModel() {
    double[][] training = draw(200, 1);
    Predictions learned = score(FieldLearner.learn(POINTS, training).field());

    assertThat(learned.meanLogLoss()).isLessThan(score(TRUTH).meanLogLoss() + 0.05);
    assertThat(learned.meanLogLoss())
        .isLessThan(score(Predictions.stationary(POINTS, training, ALL)).meanLogLoss() - 0.2);
    assertThat(learned.shareWithin95()).isBetween(0.93, 0.97);
  }

  @Test
  void learnsThroughGaps() {
    for (double share : new double[] {0.2, 0.6}) {
      double[][] training = FieldBenchmark.withGaps(draw(150, 2), share);
      Predictions learned = score(FieldLearner.learn(POINTS, training).field());

      assertThat(learned.meanLogLoss()).isLessThan(score(TRUTH).meanLogLoss() + 0.25);
      assertThat(learned.shareWithin95()).isBetween(0.9, 0.99);
    }
  }

  @Test
  void staysDefiniteAndModestWithFewerSamplesThanLocations() {
    for (int count : new int[] {1, 2, 3, 5, 10}) {
      Gaussian field = FieldLearner.learn(POINTS, draw(count, count)).field();

      assertThat(leastEigenvalue(field)).as("%d samples", count).isPositive();
      assertThat(score(field).shareWithin95()).as("%d samples", count).isGreaterThan(0.7);
    }
  }

  @Test
  void predictsPlacesNeverMeasuredAndKnowsWhereTheyAreHarder() {
    double[][] training = draw(200, 3);
    Arrays.stream(training).forEach(s -> Arrays.stream(ODD).forEach(i -> s[i] = Double.NaN));
    FieldLearner.Result learned = FieldLearner.learn(POINTS, training);
    Predictions scores = score(learned.field());

    assertThat(learned.measuredCount()).isEqualTo(EVEN.length);
    assertThat(leastEigenvalue(learned.field())).isPositive();
    assertThat(scores.rootMeanSquare()).isLessThan(1.15 * score(TRUTH).rootMeanSquare());
    assertThat(scores.shareWithin95()).isGreaterThan(0.88);
    assertThat(scores.meanLogLoss())
        .isLessThan(score(Predictions.stationary(POINTS, training, EVEN)).meanLogLoss() - 0.1);
  }

  @Test
  void unitsAndOffsetsDoNotMatter() {
    double[][] training = draw(40, 4);
    double variance = FieldLearner.learn(POINTS, training).field().covariance().get(5, 5);
    Arrays.stream(training).forEach(s -> Arrays.setAll(s, i -> 1e5 + 1e-3 * s[i]));

    assertThat(FieldLearner.learn(POINTS, training).field().covariance().get(5, 5))
        .isCloseTo(1e-6 * variance, withinPercentage(1));
  }

  @Test
  void survivesAStuckSensorTwinsAndOnePlaceListedTwice() {
    double[][] training = draw(60, 5);
    double[][] points = POINTS.clone();
    points[9] = points[8];
    for (double[] sample : training) {
      sample[3] = 7;
      sample[9] = sample[8];
    }

    assertThat(leastEigenvalue(FieldLearner.learn(points, training).field())).isPositive();
  }

  @Test
  void refusesReadingsThatNeverVary() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FieldLearner.learn(POINTS, new double[5][SIZE]))
        .withMessageContaining("every reading is 0.0");
  }

  private static Predictions score(Gaussian field) {
    Predictions scores = new Predictions();
    scores.add(field, TEST, EVEN, ODD);
    return scores;
  }

  private static double leastEigenvalue(Gaussian field) {
    return new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(field.covarianceRows()))
        .getEigenvalue(SIZE - 1);
  }

  private static double[][] draw(int count, int seed) {
    return new MultivariateNormalDistribution(
            new Well19937c(seed), TRUTH.mean(), TRUTH.covarianceRows())
        .sample(count);
  }

  private static Gaussian truth() {
    DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
    for (int i : ALL) {
      for (int j : ALL) {
        double apart = Math.abs(Math.exp(i / 9.0) - Math.exp(j / 9.0)) / 1.5;
        double correlation = (1 + apart) * Math.exp(-apart) + (i == j ? 0.002 : 0);
        covariance.set(i, j, (1 + i / 10.0) * (1 + j / 10.0) * correlation);
      }
    }
    return new Gaussian(Arrays.stream(ALL).mapToDouble(i -> 7 + i / 20.0).toArray(), covariance);
  }
}
