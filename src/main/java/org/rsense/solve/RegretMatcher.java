package org.rsense.solve;

import java.util.Arrays;

/** One player of predictive regret matching+ (Farina, Kroer and Sandholm, 2021). */
final class RegretMatcher {
  /** The present strategy; entries beyond the player's actions are zero. */
  float[] strategy;

  private float[] regrets;

  RegretMatcher(int capacity) {
    strategy = new float[capacity];
    regrets = new float[capacity];
  }

  void grow(int capacity) {
    strategy = Arrays.copyOf(strategy, capacity);
    regrets = Arrays.copyOf(regrets, capacity);
  }

  /** Starts from a distribution, held as firmly as regrets that sum to {@code inertia}. */
  void start(double[] shares, double inertia) {
    for (int k = 0; k < shares.length; k++) {
      strategy[k] = (float) shares[k];
      regrets[k] = (float) (inertia * shares[k]);
    }
  }

  boolean isIdle(int action) {
    return regrets[action] == 0 && strategy[action] == 0;
  }

  /** Learns from what each action would have paid; {@code sign} is -1 for the minimizer. */
  void observe(float[] payoffs, int count, float sign) {
    double paid = 0;
    double played = 0;
    for (int k = 0; k < count; k++) {
      paid += strategy[k] * payoffs[k];
      played += strategy[k];
    }
    float mean = (float) (paid / Math.max(played, Double.MIN_NORMAL));
    float total = 0;
    for (int k = 0; k < count; k++) {
      float regret = sign * (payoffs[k] - mean);
      regrets[k] = Math.max(0, regrets[k] + regret);
      strategy[k] = Math.max(0, regrets[k] + regret); // The last regret predicts the next.
    }
    for (int k = 0; k < count; k++) {
      total += strategy[k];
    }
    if (total < Float.MIN_NORMAL) {
      playBest(payoffs, count, sign);
      return;
    }
    float scale = 1 / total;
    for (int k = 0; k < count; k++) {
      strategy[k] *= scale;
    }
  }

  private void playBest(float[] payoffs, int count, float sign) {
    int best = 0;
    for (int k = 1; k < count; k++) {
      best = sign * payoffs[k] > sign * payoffs[best] ? k : best;
    }
    Arrays.fill(strategy, 0);
    strategy[best] = 1;
  }
}
