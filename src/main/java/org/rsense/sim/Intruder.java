package org.rsense.sim;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.rsense.game.Game;

/**
 * An adversary who has watched every past cycle, and knows nothing of the next. It strikes where it
 * would have done best so far: where detection was lowest, weighed by the targets' values if they
 * differ.
 */
final class Intruder {
  private final double[] values;

  /** For each target, the sum over the past cycles of its value times the chance of a miss. */
  private final double[] gains;

  private final RandomGenerator random;

  Intruder(Game game, RandomGenerator random) {
    double[] alike = new double[game.objective().targetCount()];
    Arrays.fill(alike, 1);
    this.values = game.values().orElse(alike);
    this.gains = new double[values.length];
    this.random = random;
  }

  /** The target of the coming cycle; among equals, any. */
  int strike() {
    int best = 0;
    int equals = 1;
    for (int target = 1; target < gains.length; target++) {
      if (gains[target] > gains[best]) {
        best = target;
        equals = 1;
      } else if (gains[target] == gains[best] && random.nextInt(++equals) == 0) {
        best = target;
      }
    }
    return best;
  }

  /** Learns from a finished cycle each target's chance of a miss, or its share of variance left. */
  void learn(double[] missed) {
    for (int target = 0; target < gains.length; target++) {
      gains[target] += values[target] * missed[target];
    }
  }

  double value(int target) {
    return values[target];
  }
}
