package org.rsense.game;

/** Marginals of {@link Detection} with one miss chance, exact from a count of looks per target. */
final class CommonMissMarginals implements Marginals {
  /** Powers of the miss chance are tabulated this far; few targets get more looks. */
  private static final int TABULATED_LOOKS = 64;

  /** A look with a larger miss chance can be divided out of what is at stake again. */
  private static final double LEAST_DIVISOR = 1e-9;

  private final int[][] sees;
  private final double miss;
  private final double[] missPowers = new double[TABULATED_LOOKS];
  private final double[] weights;
  private final int[] looks;

  /** Each target's weight times its chance of being missed so far. */
  private final double[] atStake;

  private double value;

  CommonMissMarginals(int[][] sees, double miss, double[] weights) {
    this.sees = sees;
    this.miss = miss;
    this.weights = weights.clone();
    this.atStake = weights.clone();
    this.looks = new int[weights.length];
    missPowers[0] = 1;
    for (int k = 1; k < TABULATED_LOOKS; k++) {
      missPowers[k] = missPowers[k - 1] * miss;
    }
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double gain(int location) {
    return sum(atStake, sees[location]) * (1 - miss);
  }

  @Override
  public double loss(int location) {
    if (miss > LEAST_DIVISOR) {
      return gain(location) / miss;
    }
    double sum = 0;
    for (int target : sees[location]) {
      sum += weights[target] * missed(looks[target] - 1);
    }
    return sum * (1 - miss);
  }

  @Override
  public void add(int location) {
    double sum = 0;
    for (int target : sees[location]) {
      sum += atStake[target];
      atStake[target] *= miss;
      looks[target]++;
    }
    value += sum * (1 - miss);
  }

  @Override
  public void remove(int location) {
    double sum = 0;
    for (int target : sees[location]) {
      atStake[target] = weights[target] * missed(--looks[target]);
      sum += atStake[target];
    }
    value -= sum * (1 - miss);
  }

  /** The search's hottest loop. Four sums do not wait for each other, as one does for itself. */
  private static double sum(double[] values, int[] indexes) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < indexes.length; k += 4) {
      a += values[indexes[k]];
      b += values[indexes[k + 1]];
      c += values[indexes[k + 2]];
      d += values[indexes[k + 3]];
    }
    for (; k < indexes.length; k++) {
      a += values[indexes[k]];
    }
    return (a + b) + (c + d);
  }

  private double missed(int count) {
    return count < TABULATED_LOOKS ? missPowers[count] : Math.pow(miss, count);
  }
}
