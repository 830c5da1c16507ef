package org.rsense.solve;

import java.util.Arrays;

/** One player of predictive regret matching+ (Farina, Kroer and Sandholm, 2021). */
final class RegretMatcher {
  /** In place of an earlier action, for one that is new. */
  static final int NEW = -1;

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

  /** The same player with other actions, each an earlier one or {@link #NEW}. */
  RegretMatcher withActions(int[] earlier) {
    RegretMatcher player = new RegretMatcher(earlier.length);
    for (int k = 0; k < earlier.length; k++) {
      if (earlier[k] != NEW) {
        player.strategy[k] = strategy[earlier[k]];
        player.regrets[k] = regrets[earlier[k]];
      }
    }
    return player;
  }

  boolean isIdle(int action) {
    return regrets[action] == 0 && strategy[action] == 0;
  }

  /** Learns from what each action would have paid; {@code sign} is -1 for the minimizer. */
  void observe(float[] payoffs, int count, float sign) {
    float mean = paid(payoffs, count);
    for (int k = 0; k < count; k++) {
      float regret = sign * (payoffs[k] - mean);
      regrets[k] = positivePart(regrets[k] + regret);
      strategy[k] = positivePart(regrets[k] + regret); // The last regret predicts the next.
    }
    if (!normalize(count)) {
      playBest(payoffs, count, sign);
    }
  }

  /** Unlike {@code Math.max}, this is quick before the optimizing compiler has seen it. */
  private static float positivePart(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  private float paid(float[] payoffs, int count) {
    double paid = 0;
    double played = 0;
    for (int k = 0; k < count; k++) {
      paid += strategy[k] * payoffs[k];
      played += strategy[k];
    }
    return (float) (paid / Math.max(played, Double.MIN_NORMAL));
  }

  private boolean normalize(int count) {
    float total = 0;
    for (int k = 0; k < count; k++) {
      total += strategy[k];
    }
    if (total < Float.MIN_NORMAL) {
      return false;
    }
    float scale = 1 / total;
    for (int k = 0; k < count; k++) {
      strategy[k] *= scale;
    }
    return true;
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
