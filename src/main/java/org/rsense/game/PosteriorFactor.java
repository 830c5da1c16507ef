package org.rsense.game;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The Cholesky factor of what samples explain of a correlation matrix K, one row per sample.
 *
 * <p>With rows l_1 .. l_k the posterior is K - sum of l l^T. A sample is added in O(kn) and removed
 * in O(kn) by Givens rotations; nothing is inverted.
 */
final class PosteriorFactor {
  /** A sample with less variance than this is rounding error, and dividing by it amplifies that. */
  static final double NEGLIGIBLE_VARIANCE = 1e-11;

  /** A sample's row; the pivot is its standard deviation given the rows before it. */
  private static final class Row {
    final int location;
    final double[] loadings;
    double pivot;

    Row(int location, double[] loadings, double pivot) {
      this.location = location;
      this.loadings = loadings;
      this.pivot = pivot;
    }
  }

  private final DMatrixRMaj correlation;
  private final double[] noise;
  private final List<Row> rows = new ArrayList<>();
  private final double[] explained;

  PosteriorFactor(DMatrixRMaj correlation, double[] noise) {
    this.correlation = correlation;
    this.noise = noise;
    this.explained = new double[noise.length];
  }

  /** The share of each location's variance that is explained. */
  double[] explained() {
    double[] shares = new double[explained.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.max(0, Math.min(1, explained[i]));
    }
    return shares;
  }

  /** The variance of a new sample at a location, given the earlier ones. */
  double innovation(int location) {
    return 1 - explained[location] + noise[location];
  }

  /** Observes the most uncertain location first, which keeps a nearly singular factor accurate. */
  void observeAll(int[] locations) {
    int[] left = locations.clone();
    for (int count = left.length; count > 0; count--) {
      int best = 0;
      for (int k = 1; k < count; k++) {
        best = innovation(left[k]) > innovation(left[best]) ? k : best;
      }
      if (innovation(left[best]) < NEGLIGIBLE_VARIANCE) {
        return;
      }
      observe(left[best]);
      left[best] = left[count - 1];
    }
  }

  /** Adds a sample whose innovation is not negligible, and returns its row. */
  double[] observe(int location) {
    // l = (K e_v - sum of l_j l_j[v]) / sqrt(innovation)
    int size = explained.length;
    double[] loadings = new double[size];
    System.arraycopy(correlation.data, location * size, loadings, 0, size);
    for (Row row : rows) {
      double share = row.loadings[location];
      for (int i = 0; i < size; i++) {
        loadings[i] -= share * row.loadings[i];
      }
    }
    double pivot = Math.sqrt(innovation(location));
    for (int i = 0; i < size; i++) {
      double loading = loadings[i] / pivot;
      // No sample explains more than is left, whatever rounding did to the matrix.
      double left = Math.max(0, 1 - explained[i]);
      loadings[i] = loading * loading > left ? Math.copySign(Math.sqrt(left), loading) : loading;
      explained[i] += loadings[i] * loadings[i];
    }
    rows.add(new Row(location, loadings, pivot));
    return loadings;
  }

  /** Removes an observed sample, and returns the row l such that the posterior grows by l l^T. */
  double[] forget(int location) {
    int index = 0;
    while (rows.get(index).location != location) {
      index++;
    }
    double[] leaving = rows.remove(index).loadings;
    for (Row row : rows.subList(index, rows.size())) {
      // Rotate the two rows so that the later sample no longer loads on the leaving one.
      double share = leaving[row.location];
      double pivot = Math.sqrt(row.pivot * row.pivot + share * share);
      double cos = row.pivot / pivot;
      double sin = share / pivot;
      for (int i = 0; i < leaving.length; i++) {
        double kept = cos * row.loadings[i] + sin * leaving[i];
        leaving[i] = cos * leaving[i] - sin * row.loadings[i];
        row.loadings[i] = kept;
      }
      row.pivot = pivot;
    }
    for (int i = 0; i < leaving.length; i++) {
      explained[i] -= leaving[i] * leaving[i];
    }
    return leaving;
  }
}
