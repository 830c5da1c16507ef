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
 *
 * <p>The matrix is kept both by column and by row. Each product is then a sum of the few vectors
 * that a player uses, in loops that the JIT compiler vectorizes.
 */
final class MatrixGame {

  private final int rowCount;
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> known = new HashSet<>();
  private float[][] byColumn = new float[0][];
  private final float[][] byRow;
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
    this.byRow = new float[rowCount][0];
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
      combine(byRow, intruder.strategy, rowCount, columnScores, count);
      Vectors.addScaled(weights, step, intruder.strategy);
      Vectors.addScaled(scores, step, columnScores);
      sensors.observe(columnScores, count, 1);
      combine(byColumn, sensors.strategy, count, rowScores, rowCount);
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
    if (slot == byColumn.length) {
      int capacity = Math.max(64, slot + slot / 2);
      byColumn = Arrays.copyOf(byColumn, capacity);
      columnScores = new float[capacity];
      sensors.grow(capacity);
      Arrays.setAll(byRow, row -> Arrays.copyOf(byRow[row], capacity));
    }
    byColumn[slot] = column.entries;
    for (int row = 0; row < rowCount; row++) {
      byRow[row][slot] = column.entries[row];
    }
  }

  /** Sets {@code sum} to the weighted sum of vectors, four at a time to spare loads and stores. */
  private static void combine(
      float[][] vectors, float[] weights, int count, float[] sum, int length) {
    Arrays.fill(sum, 0, length, 0);
    int[] batch = new int[4];
    int size = 0;
    for (int k = 0; k < count; k++) {
      if (weights[k] > 0) {
        batch[size++] = k;
        if (size == batch.length) {
          addFour(vectors, weights, batch, sum, length);
          size = 0;
        }
      }
    }
    for (int k = 0; k < size; k++) {
      addOne(vectors[batch[k]], weights[batch[k]], sum, length);
    }
  }

  private static void addFour(
      float[][] vectors, float[] weights, int[] batch, float[] sum, int length) {
    float[] a = vectors[batch[0]];
    float[] b = vectors[batch[1]];
    float[] c = vectors[batch[2]];
    float[] d = vectors[batch[3]];
    float wa = weights[batch[0]];
    float wb = weights[batch[1]];
    float wc = weights[batch[2]];
    float wd = weights[batch[3]];
    for (int k = 0; k < length; k++) {
      sum[k] += (wa * a[k] + wb * b[k]) + (wc * c[k] + wd * d[k]);
    }
  }

  private static void addOne(float[] vector, float weight, float[] sum, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += weight * vector[k];
    }
  }
}
