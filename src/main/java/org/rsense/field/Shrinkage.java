package org.rsense.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Blends the samples' own covariance S with a kernel's K: C = (1 - w) S + w K, the estimate under
 * an inverse-Wishart prior. It is positive definite however few the samples are.
 *
 * @param weight w
 * @param widening the factor on C that makes held-out errors as large as C says they are
 */
record Shrinkage(double weight, double widening) {
  private static final double[] WEIGHTS = {1, .9, .75, .6, .45, .3, .2, .1, .05, .02, .01, .003};
  private static final int FOLDS = 5;
  private static final double WORK_PER_TRIAL_STEP = 5e6;
  private static final double WORK_PER_FINAL_STEP = 2e8;

  /** Each trial starts from the one before, so it needs few steps. */
  private static final int TRIAL_STEPS = 3;

  private static final int FINAL_STEPS = 25;

  /**
   * Picks the w that best predicts samples that were held out. They are held out in runs, since
   * neighbours in time are near copies of each other and would vote for no shrinkage at all.
   */
  static Shrinkage crossValidated(double[][] allRows, DMatrixRMaj kernel) {
    double[][] rows = Samples.thinned(allRows, WORK_PER_TRIAL_STEP);
    int folds = Math.min(FOLDS, rows.length);
    Samples.Fit[] fits = new Samples.Fit[WEIGHTS.length];
    Arrays.fill(fits, new Samples.Fit(0, 0, 0));
    for (int fold = 0; fold < folds; fold++) {
      int from = fold * rows.length / folds;
      int to = (fold + 1) * rows.length / folds;
      int[] others = IntStream.range(0, rows.length).filter(t -> t < from || t >= to).toArray();
      Samples training = new Samples(Matrices.pick(rows, others));
      Samples heldOut = new Samples(Arrays.copyOfRange(rows, from, to));
      Gaussian model = Gaussian.centred(kernel);
      for (int k = 0; k < WEIGHTS.length; k++) {
        model = maximize(training, kernel, WEIGHTS[k], model, TRIAL_STEPS);
        fits[k] = fits[k].plus(heldOut.fit(model));
      }
    }
    int best =
        IntStream.range(0, WEIGHTS.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> fits[k].logLikelihood(wideningFor(fits[k]))))
            .orElseThrow();
    return new Shrinkage(WEIGHTS[best], wideningFor(fits[best]));
  }

  /** The distribution of a new sample. */
  Gaussian blend(double[][] rows, DMatrixRMaj kernel) {
    Samples samples = new Samples(Samples.thinned(rows, WORK_PER_FINAL_STEP));
    Gaussian model = maximize(samples, kernel, weight, Gaussian.centred(kernel), FINAL_STEPS);
    CommonOps_DDRM.scale(widening, model.covariance());
    return model;
  }

  private static double wideningFor(Samples.Fit fit) {
    return Math.max(1, fit.squares() / fit.readings());
  }

  /** Expectation-maximization, which without gaps is done in one step. */
  private static Gaussian maximize(
      Samples samples, DMatrixRMaj kernel, double weight, Gaussian start, int steps) {
    Gaussian model = start;
    for (int step = 0; step < (samples.hasGaps() ? steps : 1); step++) {
      Gaussian moments = samples.expectedMoments(model);
      model =
          new Gaussian(
              moments.mean(),
              CommonOps_DDRM.add(1 - weight, moments.covariance(), weight, kernel, null));
    }
    return model;
  }
}
