package org.rsense.solve;

/**
 * Doubles the length of each search when the score stalls, and says when that too has failed.
 *
 * <p>Short searches come first, because while the weights still move, many rounds do more than deep
 * ones. The longer the searches, the smaller the rise that counts as progress.
 */
final class Plateau {
  private static final int FIRST_STEPS = 12;
  private static final int MOST_STEPS = 400;
  private static final int MOST_STEPS_PER_LOCATION = 4;

  /** The share of the score that counts as progress while searches are shortest. */
  private static final double FIRST_RISE = 2e-3;

  private static final double LAST_RISE = 5e-5;
  private static final int PATIENCE_ROUNDS = 8;

  private final int mostSteps;
  private int steps = FIRST_STEPS;
  private double rise = FIRST_RISE;
  private double level;
  private int stalledRounds;

  Plateau(int locationCount) {
    mostSteps = Math.min(MOST_STEPS, FIRST_STEPS + MOST_STEPS_PER_LOCATION * locationCount);
  }

  void note(double score) {
    if (score - level > rise * Blend.scale(level)) {
      level = score;
      stalledRounds = 0;
    } else if (++stalledRounds >= PATIENCE_ROUNDS && rise > LAST_RISE) {
      steps = Math.min(mostSteps, 2 * steps);
      rise /= 2;
      stalledRounds = 0;
    }
  }

  /** The steps of ruin and recreate for each search. */
  int steps() {
    return steps;
  }

  /** Whether the shortest searches have stopped paying. */
  boolean hasStalled() {
    return rise < FIRST_RISE;
  }

  boolean isReached() {
    return stalledRounds >= 2 * PATIENCE_ROUNDS;
  }
}
