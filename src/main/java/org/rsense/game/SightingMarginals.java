package org.rsense.game;

import java.util.Arrays;

/** Marginals of {@link Detection} in general: a miss chance for each sighting, and caps. */
final class SightingMarginals implements Marginals {
  /** A factor below this could not be divided out of a product again, so it is counted instead. */
  private static final double CERTAIN = 1e-12;

  private final int[][] sees;
  private final double[][] misses;
  private final double[] weights;
  private final double[] caps;
  private final int[] certainLooks;
  private final double[] missProduct;

  /** Each target's weight times its chance of being missed so far. */
  private final double[] atStake;

  /** The part of that which counts before the target's cap is reached. */
  private final double[] headroom;

  private double value;

  SightingMarginals(int[][] sees, double[][] misses, double[] weights, double[] caps) {
    this.sees = sees;
    this.misses = misses;
    this.weights = weights.clone();
    this.caps = caps.clone();
    this.atStake = weights.clone();
    this.certainLooks = new int[weights.length];
    this.missProduct = new double[weights.length];
    this.headroom = new double[weights.length];
    Arrays.fill(missProduct, 1);
    Arrays.setAll(headroom, target -> weights[target] * caps[target]);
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
      sum += Math.min(headroom[targets[k]], atStake[targets[k]] * (1 - miss[k]));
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
      double missed = certainLooks[target] > 0 ? 0 : missProduct[target];
      double left = weights[target] * Math.max(0, missed - (1 - caps[target]));
      value += headroom[target] - left;
      headroom[target] = left;
      atStake[target] = weights[target] * missed;
    }
  }
}
