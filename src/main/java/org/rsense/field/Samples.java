package org.rsense.field;

import static org.rsense.field.Matrices.block;
import static org.rsense.field.Matrices.invert;
import static org.rsense.field.Matrices.pick;
import static org.rsense.field.Matrices.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.rsense.field.Matrices.Inverse;

/**
 * Samples of a Gaussian vector with gaps: their exact likelihood, and the moments that they are
 * expected to have with the gaps filled, which is the E step of expectation-maximization.
 *
 * <p>Complete samples are summed once. One with gaps costs O(n² + m³), where m counts its gaps or
 * its readings, whichever are fewer.
 */
final class Samples {
  /** The terms of a Gaussian likelihood, summed over samples. */
  record Fit(long readings, double logDeterminants, double squares) {
    Fit plus(Fit other) {
      return new Fit(
          readings + other.readings,
          logDeterminants + other.logDeterminants,
          squares + other.squares);
    }

    /** The log-likelihood less a constant, with the model's covariance times {@code widening}. */
    double logLikelihood(double widening) {
      return -(logDeterminants + readings * Math.log(widening) + squares / widening) / 2;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never leaves this class.
  private record Partial(double[] values, int[] seen, int[] gaps) {}

  private final int size;
  private final int count;
  private final List<Partial> partials = new ArrayList<>();
  private final double[] completeSum;
  private final DMatrixRMaj completeProducts;

  /** Takes rows of one length, with NaN for a gap. They should be roughly centred. */
  Samples(double[][] rows) {
    size = rows[0].length;
    count = rows.length;
    completeSum = new double[size];
    completeProducts = new DMatrixRMaj(size, size);
    for (double[] row : rows) {
      int[] gaps = IntStream.range(0, size).filter(i -> Double.isNaN(row[i])).toArray();
      if (gaps.length == 0) {
        accumulate(row, completeSum, completeProducts);
      } else {
        int[] seen = IntStream.range(0, size).filter(i -> !Double.isNaN(row[i])).toArray();
        partials.add(new Partial(row, seen, gaps));
      }
    }
  }

  /** Keeps rows evenly, so that a pass over their gaps takes about this many multiplications. */
  static double[][] thinned(double[][] rows, double work) {
    double needed = 0;
    for (double[] row : rows) {
      long gaps = Arrays.stream(row).filter(Double::isNaN).count();
      double fewer = (double) Math.min(gaps, row.length - gaps);
      needed += gaps == 0 ? 0 : Math.pow(fewer, 3) + 2.0 * row.length * row.length;
    }
    double kept = Math.max(20, rows.length * Math.min(1, work / Math.max(1, needed)));
    return pick(rows, Matrices.spread(rows.length, (int) kept));
  }

  boolean hasGaps() {
    return !partials.isEmpty();
  }

  /** How well a model explains the readings. */
  Fit fit(Gaussian model) {
    return new Pass(model).fit;
  }

  /** The mean and covariance that the samples are expected to have, were the model true. */
  Gaussian expectedMoments(Gaussian model) {
    return new Pass(model).moments();
  }

  private static void accumulate(double[] vector, double[] sum, DMatrixRMaj products) {
    Arrays.setAll(sum, i -> sum[i] + vector[i]);
    DMatrixRMaj column = DMatrixRMaj.wrap(vector.length, 1, vector);
    VectorVectorMult_DDRM.rank1Update(1, products, column, column);
  }

  /** One pass over the samples, with residuals r from the model's mean; P inverts its C. */
  private final class Pass {
    private final Gaussian model;
    private final Inverse precision;
    private final double[] sum = new double[size];
    private final DMatrixRMaj products = new DMatrixRMaj(size, size);

    /** The sums of inverse(P_gaps) over dense samples, and of inverse(C_seen) over sparse ones. */
    private final DMatrixRMaj gapCovariances = new DMatrixRMaj(size, size);

    private final DMatrixRMaj seenPrecisions = new DMatrixRMaj(size, size);
    private int sparseCount;
    private double logDeterminants;
    private final Fit fit;

    Pass(Gaussian model) {
      this.model = model;
      this.precision = invert(model.covariance());
      addCompleteSamples();
      for (Partial partial : partials) {
        double[] residual = new double[size];
        for (int i : partial.seen) {
          residual[i] = partial.values[i] - model.mean()[i];
        }
        boolean sparse = partial.seen.length < partial.gaps.length;
        accumulate(
            sparse ? fillSparse(partial, residual) : fillDense(partial, residual), sum, products);
      }
      // With its gaps at their conditional means, r' P r equals r_seen' inverse(C_seen) r_seen.
      double squares = VectorVectorMult_DDRM.innerProd(precision.matrix(), products);
      long gaps = partials.stream().mapToLong(partial -> partial.gaps.length).sum();
      fit = new Fit((long) count * size - gaps, logDeterminants, squares);
    }

    private void addCompleteSamples() {
      int complete = count - partials.size();
      double[] mean = model.mean();
      for (int i = 0; i < size; i++) {
        sum[i] = completeSum[i] - complete * mean[i];
        for (int j = 0; j < size; j++) {
          products.set(
              i,
              j,
              completeProducts.get(i, j) - completeSum[i] * mean[j] - mean[i] * completeSum[j]);
          products.add(i, j, complete * mean[i] * mean[j]);
        }
      }
      logDeterminants = complete * precision.logDeterminant();
    }

    /** r_gaps = -inverse(P_gaps) P_gaps,seen r_seen, and det C_seen = det C det P_gaps. */
    private double[] fillDense(Partial partial, double[] residual) {
      Inverse ofGaps = invert(block(precision.matrix(), partial.gaps, partial.gaps));
      double[] pull = pick(times(precision.matrix(), residual), partial.gaps);
      double[] filled = times(ofGaps.matrix(), pull);
      for (int k = 0; k < filled.length; k++) {
        residual[partial.gaps[k]] = -filled[k];
      }
      Matrices.addBlock(gapCovariances, partial.gaps, ofGaps.matrix());
      logDeterminants += precision.logDeterminant() + ofGaps.logDeterminant();
      return residual;
    }

    /** r = C_all,seen inverse(C_seen) r_seen. */
    private double[] fillSparse(Partial partial, double[] residual) {
      sparseCount++;
      if (partial.seen.length == 0) {
        return residual;
      }
      Inverse ofSeen = invert(block(model.covariance(), partial.seen, partial.seen));
      double[] weights = times(ofSeen.matrix(), pick(residual, partial.seen));
      for (int k = 0; k < weights.length; k++) {
        residual[partial.seen[k]] = weights[k];
      }
      Matrices.addBlock(seenPrecisions, partial.seen, ofSeen.matrix());
      logDeterminants += ofSeen.logDeterminant();
      return times(model.covariance(), residual);
    }

    Gaussian moments() {
      DMatrixRMaj covariance = CommonOps_DDRM.add(products, gapCovariances, null);
      if (sparseCount > 0) {
        // What a sparse sample leaves uncertain is C - C_all,seen inverse(C_seen) C_seen,all.
        CommonOps_DDRM.addEquals(covariance, sparseCount, model.covariance());
        CommonOps_DDRM.subtractEquals(
            covariance, Matrices.sandwich(model.covariance(), seenPrecisions));
      }
      CommonOps_DDRM.divide(covariance, count);
      double[] shift = Arrays.stream(sum).map(total -> total / count).toArray();
      DMatrixRMaj column = DMatrixRMaj.wrap(size, 1, shift);
      VectorVectorMult_DDRM.rank1Update(-1, covariance, column, column);
      double[] mean = new double[size];
      Arrays.setAll(mean, i -> model.mean()[i] + shift[i]);
      return new Gaussian(mean, covariance);
    }
  }
}
