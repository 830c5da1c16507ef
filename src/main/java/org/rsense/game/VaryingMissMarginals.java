package org.rsense.game;

import java.util.Arrays;

/** Marginals of {@link Detection} with a miss chance for each sighting. */
final class VaryingMissMarginals implements Marginals {
  /**
   * A factor below this could not be divided out of a product again, so it is counted instead, as a
   * look that never misses.
   */
  private static final double CERTAIN = 1e-12;

  private final int[][] sees;
  private final double[][] misses;
  private final double[] weights;

  /** For each target, the number of looks that never miss. */
  private final int[] certainLooks;

  private final double[] missProduct;

  /** Each target's weight times its chance of being missed so far. */
  private final double[] atStake;

  private double value;

  VaryingMissMarginals(int[][] sees, double[][] misses, double[] weights) {
    this.sees = sees;
    this.misses = misses;
    this.weights = weights.clone();
    this.atStake = weights.clone();
    this.certainLooks = new int[weights.length];
    this.missProduct = new double[weights.length];
    Arrays.fill(missProduct, 1);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double gain(int location) {
    int[] targets = sees[location];
    double[] miss = misses[location];
    double sum = 0;
    for (int k = 0; k < targets.length; k++) {
      sum += atStake[targets[k]] * (1 - miss[k]);
    }
    return sum;
  }

  @Override
  public void add(int location) {
    change(location, 1);
  }

  @Override
  public void remove(int location) {
    change(location, -1);
  }

  private void change(int location, int looks) {
    int[] targets = sees[location];
    double[] miss = misses[location];
    for (int k = 0; k < targets.length; k++) {
      int target = targets[k];
      if (miss[k] < CERTAIN) {
        certainLooks[target] += looks;
      } else {
        double product = looks > 0 ? missProduct[target] * miss[k] : missProduct[target] / miss[k];
        // A product that underflowed to 0 would stay there; a clamped one recovers.
        missProduct[target] = Math.min(1, Math.max(Double.MIN_NORMAL, product));
      }
      double stake = certainLooks[target] > 0 ? 0 : weights[target] * missProduct[target];
      value += atStake[target] - stake;
      atStake[target] = stake;
    }
  }
}
