package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The game between a pool of patrols and the rows, solved by alternating predictive regret
 * matching+. It goes on from where it was when columns are added, which a simplex code does not do
 * cheaply at this density.
 */
final class MatrixGame {

  private final int rowCount;
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> known = new HashSet<>();
  private final Payoffs payoffs;
  private final RegretMatcher sensors = new RegretMatcher(0);
  private final RegretMatcher intruder;
  private final float[] rowScores;
  private float[] columnScores = new float[0];

  // The results of the last call of iterate.
  private double[] meanShares = new double[0];
  private double[] meanColumnScores = new double[0];
  private double[] adversary;
  private Blend current;
  private Blend best;

  /** Starts with a blend against an adversary. */
  MatrixGame(Blend first, double[] adversary) {
    this.rowCount = adversary.length;
    this.payoffs = new Payoffs(rowCount);
    this.intruder = new RegretMatcher(rowCount);
    this.rowScores = new float[rowCount];
    this.adversary = adversary;
    add(first.columns, Integer.MAX_VALUE);
    double[] shares = new double[columns.size()];
    for (int k = 0; k < first.shares.length; k++) {
      shares[columns.indexOf(first.columns.get(k))] += first.shares[k];
    }
    current = Blend.of(columns, shares);
    best = current;
    sensors.start(shares, best.score);
    intruder.start(adversary, best.score);
  }

  /** The best blend so far. */
  Blend best() {
    return best;
  }

  /** The intruder's mean strategy in the last iterations. */
  double[] adversary() {
    return adversary;
  }

  /** The sensors' mean strategy in the last iterations. */
  Blend current() {
    return current;
  }

  /** The most that a column scores against {@link #adversary}; no blend of the pool does better. */
  double ceiling() {
    return Arrays.stream(meanColumnScores).max().orElse(1);
  }

  /**
   * Adds the columns that are new; beyond {@code room} columns, they replace the worst idle ones.
   */
  void add(List<Column> offered, int room) {
    int[] spare = new int[0];
    if (columns.size() + offered.size() > room) {
      spare =
          IntStream.range(0, meanShares.length)
              .filter(k -> meanShares[k] == 0 && sensors.isIdle(k))
              .boxed()
              .sorted(Comparator.comparingDouble(k -> meanColumnScores[k]))
              .mapToInt(k -> k)
              .toArray();
    }
    int replaced = 0;
    for (Column column : offered) {
      if (!known.add(column)) {
        continue;
      }
      if (columns.size() >= room && replaced < spare.length) {
        int slot = spare[replaced++];
        known.remove(columns.set(slot, column));
        meanShares[slot] = Double.MIN_VALUE; // Not spare again before it has been tried.
        store(slot, column);
      } else {
        columns.add(column);
        store(columns.size() - 1, column);
      }
    }
  }

  /** Plays on; later iterations weigh more in the means. */
  void iterate(int iterations, BooleanSupplier stopSignal) {
    int count = columns.size();
    double[] shares = new double[count];
    double[] scores = new double[count];
    double[] weights = new double[rowCount];
    double[] rows = new double[rowCount];
    double total = 0;

    for (int step = 1; step <= iterations && (step == 1 || !stopSignal.getAsBoolean()); step++) {
      payoffs.overColumns(intruder.strategy, count, columnScores);
      Vectors.addScaled(weights, step, intruder.strategy);
      Vectors.addScaled(scores, step, columnScores);
      sensors.observe(columnScores, count, 1);
      payoffs.overRows(sensors.strategy, count, rowScores);
      Vectors.addScaled(shares, step, sensors.strategy);
      Vectors.addScaled(rows, step, rowScores);
      intruder.observe(rowScores, rowCount, -1);
      total += step;
    }
    for (int k = 0; k < count; k++) {
      scores[k] /= total;
    }
    meanShares = shares;
    meanColumnScores = scores;
    adversary = Vectors.normalized(weights);
    current = new Blend(columns, shares, Vectors.min(rows) / total);
    best = current.score > best.score ? current : best;
  }

  private void store(int slot, Column column) {
    if (slot == columnScores.length) {
      columnScores = new float[Math.max(64, slot + slot / 2)];
      sensors.grow(columnScores.length);
    }
    payoffs.store(slot, column.entries);
  }
}
