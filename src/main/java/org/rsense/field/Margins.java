package org.rsense.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Each place's own mean and log standard deviation, kriged to places with too few readings.
 *
 * @param pooled whether so few places have readings enough that all share one mean and deviation
 */
record Margins(Gaussian level, Gaussian logScale, boolean pooled) {
  /** Fewer readings than this say nothing useful about a variance. */
  private static final int FEWEST_READINGS = 3;

  static Margins of(double[][] points, double[][] samples) {
    double[][] readings = new double[points.length][];
    Arrays.setAll(
        readings,
        place ->
            Arrays.stream(samples).mapToDouble(s -> s[place]).filter(Double::isFinite).toArray());
    int[] known =
        IntStream.range(0, points.length)
            .filter(place -> readings[place].length >= FEWEST_READINGS && varies(readings[place]))
            .toArray();
    boolean pooled = known.length < 2;
    double[][] groups = Matrices.pick(readings, known);
    if (pooled) {
      known = new int[] {0};
      groups = new double[][] {Arrays.stream(readings).flatMapToDouble(Arrays::stream).toArray()};
      if (!varies(groups[0])) {
        throw new IllegalArgumentException(
            "every reading is " + groups[0][0] + "; give readings that vary");
      }
    }
    double[] means = Arrays.stream(groups).mapToDouble(StatUtils::mean).toArray();
    double[] logs =
        Arrays.stream(groups).mapToDouble(g -> Math.log(StatUtils.variance(g)) / 2).toArray();
    double[] logErrors = Arrays.stream(groups).mapToDouble(g -> 0.5 / (g.length - 1)).toArray();
    return new Margins(
        Surface.through(points, known, means, new double[known.length]),
        Surface.through(points, known, logs, logErrors),
        pooled);
  }

  double scale(int place) {
    return Math.exp(logScale.mean()[place]);
  }

  /** A sample at some places, in standard deviations from their means. */
  double[] standardize(double[] sample, int[] places) {
    return Arrays.stream(places)
        .mapToDouble(place -> (sample[place] - level.mean()[place]) / scale(place))
        .toArray();
  }

  private static boolean varies(double[] readings) {
    return StatUtils.max(readings) > StatUtils.min(readings);
  }
}
