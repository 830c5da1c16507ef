package org.rsense.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Learns a nonstationary Gaussian process from past readings, at measured places and others.
 *
 * <p>Each place gets a mean and a scale of its own. Between measured places, the covariance is that
 * of the readings, shrunk towards a fitted stationary kernel as far as held-out readings ask for.
 * Any other place is the kernel's interpolation of the measured ones, plus a residual that is as
 * rough as the field is nearby. The result is positive definite and repeatable. It takes the
 * samples to be draws from one distribution: it models neither trends nor heavy tails.
 */
public final class FieldLearner {
  /** Choosing the shrinkage costs some hundreds of times the cube of this. */
  private static final int MOST_MEASURED = 500;

  /**
   * A learned field.
   *
   * @param measuredCount how many places have readings
   * @param kernelWeight the stationary kernel's share of the correlations, from 0 to 1
   */
  public record Result(Gaussian field, int measuredCount, double kernelWeight) {}

  private FieldLearner() {}

  /**
   * Learns from samples in order of time, each with a reading or NaN for every point.
   *
   * @throws IllegalArgumentException if the readings never vary, or are of too many places
   */
  public static Result learn(double[][] points, double[][] samples) {
    int[] measured = measuredPlaces(points.length, samples);
    double[][] places = Matrices.pick(points, measured);
    Margins margins = Margins.of(points, samples);
    double[][] rows =
        Arrays.stream(samples).map(s -> margins.standardize(s, measured)).toArray(double[][]::new);
    DMatrixRMaj kernel = Kernel.fit(places, rows).matrix(places);
    Shrinkage shrinkage =
        margins.pooled() ? new Shrinkage(1, 1) : Shrinkage.crossValidated(rows, kernel);
    Gaussian standard = margins.pooled() ? Gaussian.centred(kernel) : shrinkage.blend(rows, kernel);
    Gaussian deviations = inUnitsOfReadings(standard, margins, measured);
    if (measured.length < points.length) {
      DMatrixRMaj stationary = stationaryCovariance(points, samples, margins.level(), measured);
      deviations = extend(deviations, Kriging.of(stationary, measured), points, measured);
    }
    return new Result(margins.level().plus(deviations), measured.length, shrinkage.weight());
  }

  /** One kernel for the deviations from the mean at all places, in the readings' own units. */
  static DMatrixRMaj stationaryCovariance(
      double[][] points, double[][] samples, Gaussian level, int[] measured) {
    double[][] rows = new double[samples.length][];
    Arrays.setAll(
        rows,
        t -> Arrays.stream(measured).mapToDouble(i -> samples[t][i] - level.mean()[i]).toArray());
    double variance =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(deviation -> deviation * deviation)
            .average()
            .orElseThrow();
    Arrays.stream(rows).forEach(row -> Arrays.setAll(row, i -> row[i] / Math.sqrt(variance)));
    DMatrixRMaj covariance = Kernel.fit(Matrices.pick(points, measured), rows).matrix(points);
    CommonOps_DDRM.scale(variance, covariance);
    return covariance;
  }

  private static int[] measuredPlaces(int placeCount, double[][] samples) {
    int[] measured =
        IntStream.range(0, placeCount)
            .filter(place -> Arrays.stream(samples).anyMatch(s -> !Double.isNaN(s[place])))
            .toArray();
    if (measured.length > MOST_MEASURED) {
      throw new IllegalArgumentException(
          "%d locations have readings, and the limit is %d; keep fewer, or give a covariance"
              .formatted(measured.length, MOST_MEASURED));
    }
    return measured;
  }

  /** C_all = W C W' + D E D, where E is the kernel's residual and D scales it to the place. */
  private static Gaussian extend(Gaussian known, Kriging kriging, double[][] points, int[] places) {
    // With P = inverse(K), (P C P)_ii / P_ii is the true variance of the kernel's error in
    // predicting place i from the rest, over the variance that the kernel expects.
    DMatrixRMaj precision = kriging.knownPrecision();
    DMatrixRMaj errors = Matrices.sandwich(precision, known.covariance());
    double[] logRatios = new double[places.length];
    Arrays.setAll(logRatios, i -> Math.log(errors.get(i, i) / precision.get(i, i)));
    Gaussian logRatio = Surface.through(points, places, logRatios, new double[places.length]);
    double[] roughness = new double[points.length];
    Arrays.setAll(
        roughness, i -> Math.exp((logRatio.mean()[i] + logRatio.covariance().get(i, i) / 2) / 2));
    DMatrixRMaj covariance = scaled(kriging.residual(), roughness);
    CommonOps_DDRM.addEquals(covariance, Matrices.sandwich(kriging.weights(), known.covariance()));
    return new Gaussian(Matrices.times(kriging.weights(), known.mean()), covariance);
  }

  private static Gaussian inUnitsOfReadings(Gaussian standard, Margins margins, int[] places) {
    double[] scales = Arrays.stream(places).mapToDouble(margins::scale).toArray();
    double[] mean = new double[places.length];
    Arrays.setAll(mean, i -> scales[i] * standard.mean()[i]);
    return new Gaussian(mean, scaled(standard.covariance(), scales));
  }

  private static DMatrixRMaj scaled(DMatrixRMaj covariance, double[] scales) {
    DMatrixRMaj scaled = covariance.copy();
    CommonOps_DDRM.multRows(scales, scaled);
    CommonOps_DDRM.multCols(scaled, scales);
    return scaled;
  }
}
