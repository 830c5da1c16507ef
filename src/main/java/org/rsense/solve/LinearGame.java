package org.rsense.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.game.Objective;

/**
 * The game in which looks add up without overlap and sensors are knapsacks. With diminishing
 * returns F_i(A) is at most the sum of F_i({v}), so its value bounds the real game's.
 *
 * <p>Any adversary gives a bound, by {@link #against}. Good ones come from the primal-dual method
 * of Pock and Chambolle (2011) on the linear program, with restarts to the mean; how well that
 * converges affects only how tight the bound is.
 */
final class LinearGame {
  private final Problem problem;
  private final Capacity[] capacities;

  // For each location: the rows that it sees, what it adds to each, and what it adds to all.
  private final int[][] rows;
  private final double[][] gains;
  private final double[] shared;

  private final double[] floors;
  private final int sightings;
  private double largestGain;

  // Maximize t subject to t <= floor_i + gains_i y + shared y, costs_s y_s <= 1 and 0 <= y <= 1.
  private double[][] taken;
  private double level;
  private double[] adversary;
  private double[] prices;
  private final double[] rowNorms;
  private final double[] columnNorms;
  private double balance = 1;

  LinearGame(Problem problem, Capacity[] capacities) {
    this.problem = problem;
    this.capacities = capacities;
    int rowCount = problem.rowCount();
    int locationCount = problem.searched.locations().size();
    rows = new int[locationCount][0];
    gains = new double[locationCount][0];
    shared = new double[locationCount];
    int[] rowOfTarget = new int[problem.searched.objective().targetCount()];
    Arrays.fill(rowOfTarget, -1);
    IntStream.range(0, rowCount).forEach(row -> rowOfTarget[problem.rowTargets[row]] = row);
    double[] priorWeights = problem.oracleWeights(new double[rowCount]);
    for (int location : Capacity.inReach(capacities)) {
      tabulate(location, rowOfTarget, priorWeights);
    }
    sightings = Arrays.stream(rows).mapToInt(seen -> seen.length + 1).sum();
    floors = Arrays.stream(problem.rowStakes).map(stake -> problem.lambda * (1 - stake)).toArray();
    taken =
        Arrays.stream(capacities).map(c -> new double[c.locations.length]).toArray(double[][]::new);
    adversary = Vectors.filled(rowCount, 1);
    prices = new double[capacities.length];
    columnNorms = new double[locationCount];
    Arrays.setAll(columnNorms, v -> Vectors.sum(gains[v]) + shared[v] * rowCount);
    rowNorms =
        rowSums(
            Arrays.stream(taken).map(y -> Vectors.filled(y.length, 1)).toArray(double[][]::new));
  }

  /** The cost of one iteration, in multiplications. */
  int size() {
    return sightings + floors.length;
  }

  /** The most that one look adds to a row. */
  double largestGain() {
    return largestGain;
  }

  /** The linear game's best response to an adversary: a bound on the real game's score. */
  double against(double[] distribution) {
    double[] worth = worth(distribution, 1);
    double sum = problem.emptyScore(distribution);
    for (Capacity capacity : capacities) {
      sum += capacity.most(worth);
    }
    return sum;
  }

  /**
   * What the present fractional choice scores, scaled to fit; the linear game's value is no less.
   */
  double attained() {
    double[][] feasible = new double[taken.length][];
    for (int s = 0; s < taken.length; s++) {
      double excess = Math.max(1, load(s, taken[s]));
      feasible[s] = Arrays.stream(taken[s]).map(share -> share / excess).toArray();
    }
    double[] sums = rowSums(feasible);
    Vectors.addScaled(sums, 1, floors);
    return Vectors.min(sums);
  }

  /** Runs one stretch between restarts, and returns its mean adversary. */
  double[] iterate(int iterations) {
    double[][] takenBefore = Arrays.stream(taken).map(double[]::clone).toArray(double[][]::new);
    double[] adversaryBefore = adversary.clone();
    double[][] meanTaken =
        Arrays.stream(taken).map(y -> new double[y.length]).toArray(double[][]::new);
    double[] meanAdversary = new double[adversary.length];
    double[] meanPrices = new double[prices.length];
    double meanLevel = 0;
    for (int step = 0; step < iterations; step++) {
      step();
      for (int s = 0; s < taken.length; s++) {
        Vectors.addScaled(meanTaken[s], 1.0 / iterations, taken[s]);
      }
      Vectors.addScaled(meanAdversary, 1.0 / iterations, adversary);
      Vectors.addScaled(meanPrices, 1.0 / iterations, prices);
      meanLevel += level / iterations;
    }
    taken = meanTaken;
    adversary = meanAdversary;
    prices = meanPrices;
    level = meanLevel;
    rebalance(takenBefore, adversaryBefore);
    return Vectors.normalized(adversary);
  }

  /** The adversary is scaled to sum to the number of rows, so that both sides are of order 1. */
  private void step() {
    double mass = Vectors.sum(adversary);
    double[] worth = worth(adversary, mass);
    double[][] ahead = new double[taken.length][];
    for (int s = 0; s < taken.length; s++) {
      Capacity capacity = capacities[s];
      ahead[s] = new double[taken[s].length];
      for (int k = 0; k < ahead[s].length; k++) {
        int location = capacity.locations[k];
        double cost = capacity.costs[k] * adversary.length;
        double norm = columnNorms[location] + cost + Double.MIN_NORMAL;
        double moved = taken[s][k] + balance * (worth[location] - prices[s] * cost) / norm;
        double next = Math.max(0, Math.min(1, moved));
        ahead[s][k] = 2 * next - taken[s][k];
        taken[s][k] = next;
      }
    }
    double nextLevel = level + balance * (1 - mass / adversary.length);
    double[] sums = rowSums(ahead);
    for (int row = 0; row < sums.length; row++) {
      double shortfall = 2 * nextLevel - level - floors[row] - sums[row];
      adversary[row] = Math.max(0, adversary[row] + shortfall / (balance * (1 + rowNorms[row])));
    }
    for (int s = 0; s < taken.length; s++) {
      double norm = Vectors.sum(capacities[s].costs) + Double.MIN_NORMAL;
      prices[s] = Math.max(0, prices[s] + (load(s, ahead[s]) - 1) / (balance * norm));
    }
    level = nextLevel;
  }

  /** Sets the ratio of the two sides' steps by how far each has just moved, as PDLP does. */
  private void rebalance(double[][] takenBefore, double[] adversaryBefore) {
    double primal = 0;
    for (int s = 0; s < taken.length; s++) {
      for (int k = 0; k < taken[s].length; k++) {
        primal +=
            columnNorms[capacities[s].locations[k]] * Math.pow(taken[s][k] - takenBefore[s][k], 2);
      }
    }
    double dual = 0;
    for (int row = 0; row < adversary.length; row++) {
      dual += rowNorms[row] * Math.pow(adversary[row] - adversaryBefore[row], 2);
    }
    if (primal > 0 && dual > 0) {
      balance = Math.sqrt(balance * Math.sqrt(primal / dual));
    }
  }

  private double load(int sensor, double[] shares) {
    double load = 0;
    for (int k = 0; k < shares.length; k++) {
      load += capacities[sensor].costs[k] * shares[k];
    }
    return load;
  }

  private double[] worth(double[] weights, double mass) {
    double[] worth = new double[rows.length];
    for (int location = 0; location < rows.length; location++) {
      double sum = mass * shared[location];
      for (int k = 0; k < rows[location].length; k++) {
        sum += weights[rows[location][k]] * gains[location][k];
      }
      worth[location] = sum;
    }
    return worth;
  }

  private double[] rowSums(double[][] shares) {
    double[] total = new double[rows.length];
    for (int s = 0; s < shares.length; s++) {
      for (int k = 0; k < shares[s].length; k++) {
        total[capacities[s].locations[k]] += shares[s][k];
      }
    }
    double[] sums = new double[problem.rowCount()];
    double common = 0;
    for (int location = 0; location < rows.length; location++) {
      common += total[location] * shared[location];
      for (int k = 0; total[location] != 0 && k < rows[location].length; k++) {
        sums[rows[location][k]] += total[location] * gains[location][k];
      }
    }
    for (int row = 0; row < sums.length; row++) {
      sums[row] += common;
    }
    return sums;
  }

  private void tabulate(int location, int[] rowOfTarget, double[] priorWeights) {
    Objective objective = problem.searched.objective();
    int[] targets;
    double[] payoffs;
    if (objective instanceof Detection detection) {
      targets = detection.sees(location);
      payoffs = detection.misses(location);
      for (int k = 0; k < payoffs.length; k++) {
        payoffs[k] = 1 - payoffs[k];
      }
    } else {
      targets = IntStream.range(0, rowOfTarget.length).toArray();
      payoffs = objective.payoffs(new int[] {location});
    }
    int count = 0;
    for (int k = 0; k < targets.length; k++) {
      int row = rowOfTarget[targets[k]];
      shared[location] += priorWeights[targets[k]] * payoffs[k];
      if (row >= 0 && payoffs[k] > 0) {
        payoffs[count] = problem.lambda * problem.rowStakes[row] * payoffs[k];
        largestGain = Math.max(largestGain, payoffs[count]);
        targets[count++] = row;
      }
    }
    rows[location] = Arrays.copyOf(targets, count);
    gains[location] = Arrays.copyOf(payoffs, count);
  }
}
