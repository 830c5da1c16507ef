package org.rsense.field;

import java.util.Locale;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Scores a field's predictions of readings that it has not seen, apart from the field's code. */
final class Predictions {
  private long count;
  private double squaredErrors;
  private double squaredScores;
  private double logLoss;
  private long within50;
  private long within95;

  /** Predicts some places of every sample from its readings at others. */
  void add(Gaussian field, double[][] samples, int[] seen, int[] predicted) {
    RealMatrix covariance = MatrixUtils.createRealMatrix(field.covarianceRows());
    RealMatrix cross = covariance.getSubMatrix(seen, predicted);
    RealMatrix weights =
        new LUDecomposition(covariance.getSubMatrix(seen, seen)).getSolver().solve(cross);
    for (int k = 0; k < predicted.length; k++) {
      int place = predicted[k];
      double[] weight = weights.getColumn(k);
      double variance =
          covariance.getEntry(place, place)
              - weights.getColumnVector(k).dotProduct(cross.getColumnVector(k));
      for (double[] sample : samples) {
        double error = sample[place] - field.mean()[place];
        for (int s = 0; s < seen.length; s++) {
          error -= weight[s] * (sample[seen[s]] - field.mean()[seen[s]]);
        }
        record(error, variance);
      }
    }
  }

  /** The best stationary model: one kernel for all places, over a mean that is kriged. */
  static Gaussian stationary(double[][] points, double[][] samples, int[] measured) {
    Gaussian level = Margins.of(points, samples).level();
    return level.plus(
        Gaussian.centred(FieldLearner.stationaryCovariance(points, samples, level, measured)));
  }

  double rootMeanSquare() {
    return Math.sqrt(squaredErrors / count);
  }

  double meanLogLoss() {
    return logLoss / count;
  }

  double shareWithin95() {
    return (double) within95 / count;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "RMSE %5.1f  log loss %5.2f  in 50%% interval %3.0f%%  in 95%% interval %3.0f%%  RMS z %.2f",
        rootMeanSquare(),
        meanLogLoss(),
        100.0 * within50 / count,
        100 * shareWithin95(),
        Math.sqrt(squaredScores / count));
  }

  private void record(double error, double variance) {
    double score = Math.abs(error) / Math.sqrt(variance);
    count++;
    squaredErrors += error * error;
    squaredScores += score * score;
    logLoss += (Math.log(2 * Math.PI * variance) + score * score) / 2;
    within50 += score < 0.6745 ? 1 : 0;
    within95 += score < 1.96 ? 1 : 0;
  }
}
