package org.rsense.solve;

import java.util.Arrays;

/**
 * A matrix that is kept both by column and by row. Each product is then a sum of the few vectors
 * that a player uses, in loops that the JIT compiler vectorizes.
 */
final class Payoffs {
  private float[][] byColumn = new float[0][];
  private final float[][] byRow;

  Payoffs(int rowCount) {
    byRow = new float[rowCount][0];
  }

  /** Takes at least one column. */
  Payoffs(float[][] byColumn) {
    this.byColumn = byColumn;
    byRow = new float[byColumn[0].length][];
    for (int row = 0; row < byRow.length; row++) {
      byRow[row] = row(byColumn, row);
    }
  }

  private static float[] row(float[][] byColumn, int row) {
    float[] entries = new float[byColumn.length];
    for (int column = 0; column < entries.length; column++) {
      entries[column] = byColumn[column][row];
    }
    return entries;
  }

  /** Replaces a column, or adds the next. */
  void store(int slot, float[] entries) {
    if (slot == byColumn.length) {
      int capacity = Math.max(64, slot + slot / 2);
      byColumn = Arrays.copyOf(byColumn, capacity);
      Arrays.setAll(byRow, row -> Arrays.copyOf(byRow[row], capacity));
    }
    byColumn[slot] = entries;
    for (int row = 0; row < byRow.length; row++) {
      byRow[row][slot] = entries[row];
    }
  }

  /** Sets what each of the first columns scores against weights on the rows. */
  void overColumns(float[] rowWeights, int columnCount, float[] scores) {
    combine(byRow, rowWeights, /* count= */ byRow.length, scores, /* length= */ columnCount);
  }

  /** Sets what each row scores under shares of the first columns. */
  void overRows(float[] shares, int columnCount, float[] scores) {
    combine(byColumn, shares, columnCount, scores, byRow.length);
  }

  /** Sets {@code sum} to the weighted sum of vectors, four at a time to spare loads and stores. */
  static void combine(float[][] vectors, float[] weights, int count, float[] sum, int length) {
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

  static void addOne(float[] vector, float weight, float[] sum, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += weight * vector[k];
    }
  }
}
