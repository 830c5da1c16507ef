package org.rsense.game;

import java.util.Arrays;
import java.util.BitSet;

/** Marginals of any objective, by evaluating it afresh each time. */
final class RecomputedMarginals implements Marginals {
  private final Objective objective;
  private final double[] weights;
  private final double[] caps;
  private final BitSet chosen = new BitSet();
  private double value;

  RecomputedMarginals(Objective objective, double[] weights, double[] caps) {
    this.caps = caps.clone();
    this.objective = objective;
    this.weights = weights.clone();
  }

  static double[] noCaps(int targetCount) {
    double[] caps = new double[targetCount];
    Arrays.fill(caps, 1);
    return caps;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double gain(int location) {
    return valueWithFlipped(location) - value;
  }

  @Override
  public double loss(int location) {
    return value - valueWithFlipped(location);
  }

  @Override
  public void add(int location) {
    value = valueWithFlipped(location);
    chosen.set(location);
  }

  @Override
  public void remove(int location) {
    value = valueWithFlipped(location);
    chosen.clear(location);
  }

  private double valueWithFlipped(int location) {
    chosen.flip(location);
    double[] payoffs = objective.payoffs(chosen.stream().toArray());
    chosen.flip(location);
    double sum = 0;
    for (int target = 0; target < payoffs.length; target++) {
      sum += weights[target] * Math.min(payoffs[target], caps[target]);
    }
    return sum;
  }
}
