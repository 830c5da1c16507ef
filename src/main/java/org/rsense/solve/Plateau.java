package org.rsense.solve;

import org.rsense.oracle.Tune;

/** Doubles the effort of each search when the score stalls, and says when that too has failed. */
final class Plateau {
  /** A rise by less than this share of the score is no progress. */
  private static final double LEAST_RISE = Tune.of("rise", 3e-4);

  private static final int PATIENCE_ROUNDS = (int) Tune.of("patience", 12);
  private static final int MOST_EFFORT = 16;

  private double level;
  private int stalledRounds;
  private int effort = 1;

  void note(double score) {
    if (score > level * (1 + LEAST_RISE)) {
      level = score;
      stalledRounds = 0;
    } else if (++stalledRounds >= PATIENCE_ROUNDS && effort < MOST_EFFORT) {
      effort *= 2;
      stalledRounds = 0;
    }
  }

  int effort() {
    return effort;
  }

  boolean isReached() {
    return stalledRounds >= PATIENCE_ROUNDS;
  }
}
