package org.rsense.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A stationary covariance: a part that all places share, a Matérn part with a length for each axis,
 * and a nugget that each place has to itself.
 */
final class Kernel {
  private enum Smoothness {
    HALF,
    THREE_HALVES,
    FIVE_HALVES;

    double correlation(double distance) {
      double r = distance * Math.sqrt(this == HALF ? 1 : this == THREE_HALVES ? 3 : 5);
      return Math.exp(-r) * (this == HALF ? 1 : this == THREE_HALVES ? 1 + r : 1 + r + r * r / 3);
    }
  }

  /** Six numbers are well determined by this many places, and a fit costs their cube. */
  private static final int MOST_FITTED_PLACES = 100;

  private static final double WORK_PER_LIKELIHOOD = 1e6;
  private static final int MOST_SEARCH_STEPS = 150;

  /** Variances stay within e^9 of 1, which keeps every matrix well inside double precision. */
  private static final double LOG_LIMIT = 9;

  /** A weak prior on the logs, to settle what the readings leave open. */
  private static final double LOG_PRIOR_VARIANCE = 9;

  private final Smoothness smoothness;
  private final double shared;
  private final double spatial;
  private final double nugget;
  private final double[] lengths = new double[3];

  /** Takes the logs of the three variances, then of each length as a share of its extent. */
  private Kernel(Smoothness smoothness, double[] logs, double[] extents) {
    double[] values =
        Arrays.stream(logs)
            .map(log -> Math.exp(Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, log))))
            .toArray();
    this.smoothness = smoothness;
    this.shared = values[0];
    this.spatial = values[1];
    this.nugget = values[2];
    // Along an axis on which nothing was measured, the other axes are the only guide.
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0, next = 3; axis < 3; axis++) {
      if (extents[axis] > 0) {
        lengths[axis] = extents[axis] * values[next++];
        shortest = Math.min(shortest, lengths[axis]);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      lengths[axis] = extents[axis] > 0 ? lengths[axis] : shortest;
    }
  }

  /** Fits rows of mean 0 and variance near 1, NaN for a gap, by penalized maximum likelihood. */
  static Kernel fit(double[][] points, double[][] rows) {
    int[] fitted = fittedPlaces(points);
    double[][] places = Matrices.pick(points, fitted);
    double[][] columns =
        Arrays.stream(rows).map(row -> Matrices.pick(row, fitted)).toArray(double[][]::new);
    Samples samples = new Samples(Samples.thinned(columns, WORK_PER_LIKELIHOOD));
    double[] extents = extents(points);
    double[] start = new double[3 + (int) Arrays.stream(extents).filter(e -> e > 0).count()];
    Arrays.fill(start, -1);
    start[2] = -3;
    Smoothness best = Smoothness.HALF;
    PointValuePair bestFit = new PointValuePair(start, Double.NEGATIVE_INFINITY);
    for (Smoothness smoothness : Smoothness.values()) {
      ObjectiveFunction posterior =
          new ObjectiveFunction(
              logs ->
                  samples
                          .fit(
                              Gaussian.centred(
                                  new Kernel(smoothness, logs, extents).matrix(places)))
                          .logLikelihood(1)
                      + logPrior(logs, start));
      PointValuePair fit =
          new SimplexOptimizer(new SimpleValueChecker(1e-6, 1e-2, MOST_SEARCH_STEPS))
              .optimize(
                  posterior,
                  GoalType.MAXIMIZE,
                  new InitialGuess(bestFit.getPoint()),
                  new NelderMeadSimplex(start.length),
                  MaxEval.unlimited());
      if (fit.getValue() > bestFit.getValue()) {
        best = smoothness;
        bestFit = fit;
      }
    }
    return new Kernel(best, bestFit.getPoint(), extents);
  }

  /** The variance that each place has to itself. */
  double nugget() {
    return nugget;
  }

  /** The covariance of distinct places. */
  DMatrixRMaj matrix(double[][] points) {
    DMatrixRMaj matrix = new DMatrixRMaj(points.length, points.length);
    for (int i = 0; i < points.length; i++) {
      matrix.set(i, i, shared + spatial + nugget);
      for (int j = 0; j < i; j++) {
        double covariance =
            shared + spatial * smoothness.correlation(distance(points[i], points[j], lengths));
        matrix.set(i, j, covariance);
        matrix.set(j, i, covariance);
      }
    }
    return matrix;
  }

  private static double distance(double[] a, double[] b, double[] units) {
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      double apart = units[axis] > 0 ? (a[axis] - b[axis]) / units[axis] : 0;
      squares += apart * apart;
    }
    return Math.sqrt(squares);
  }

  /** Places from all over, each with its nearest neighbour: close pairs show the nugget. */
  private static int[] fittedPlaces(double[][] points) {
    if (points.length <= MOST_FITTED_PLACES) {
      return IntStream.range(0, points.length).toArray();
    }
    double[] extents = extents(points);
    return Arrays.stream(Matrices.spread(points.length, MOST_FITTED_PLACES / 2))
        .flatMap(
            place ->
                IntStream.range(0, points.length)
                    .boxed()
                    .sorted(Comparator.comparing(i -> distance(points[i], points[place], extents)))
                    .limit(2)
                    .mapToInt(Integer::intValue))
        .distinct()
        .toArray();
  }

  private static double[] extents(double[][] points) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Arrays.stream(points).mapToDouble(p -> p[axis]).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .toArray();
  }

  private static double logPrior(double[] logs, double[] centre) {
    double squares = 0;
    for (int k = 0; k < logs.length; k++) {
      squares += (logs[k] - centre[k]) * (logs[k] - centre[k]);
    }
    return -squares / (2 * LOG_PRIOR_VARIANCE);
  }
}
