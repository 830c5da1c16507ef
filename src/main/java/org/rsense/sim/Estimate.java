package org.rsense.sim;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.hipparchus.stat.interval.BinomialProportion;
import org.hipparchus.stat.interval.ConfidenceInterval;

/** A measured figure with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {
  private static final double CONFIDENCE = 0.95;
  private static final double STANDARD_ERRORS = 1.959964;

  /** A share of trials, with Wilson's interval, which holds near 0 and 1 too. */
  static Estimate ofShare(int successes, int trials) {
    ConfidenceInterval interval =
        BinomialProportion.getWilsonScoreInterval(trials, (double) successes / trials, CONFIDENCE);
    double share = (double) successes / trials;
    return new Estimate(
        share,
        successes == 0 ? 0 : interval.getLowerBound(),
        successes == trials ? 1 : interval.getUpperBound());
  }

  /** The mean of figures that are not negative, with the normal interval. */
  static Estimate ofMean(StreamingStatistics sample) {
    double margin =
        STANDARD_ERRORS * sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
    return new Estimate(
        sample.getMean(), Math.max(0, sample.getMean() - margin), sample.getMean() + margin);
  }

  /** The mean of independent estimates of a chance. */
  static Estimate ofChances(double[] sample) {
    double mean = Arrays.stream(sample).average().orElse(0);
    double squares = Arrays.stream(sample).map(it -> (it - mean) * (it - mean)).sum();
    double margin =
        sample.length < 2
            ? 1
            : STANDARD_ERRORS * Math.sqrt(squares / (sample.length - 1) / sample.length);
    return new Estimate(mean, Math.max(0, mean - margin), Math.min(1, mean + margin));
  }
}
