package org.rsense.solve;

import java.util.Arrays;

/** Drops the least likely patrols of a blend, as far as that costs next to nothing. */
final class Pruning {
  /** The share of the score's scale that may be lost. */
  private static final double TOLERANCE = 5e-5;

  private Pruning() {}

  static Blend prune(Blend whole) {
    Blend blend = whole.likeliestFirst();
    double[] rows = new double[blend.columns.get(0).entries.length];
    double total = 0;
    int count = 0;
    double score;
    do {
      Vectors.addScaled(rows, blend.shares[count], blend.columns.get(count).entries);
      total += blend.shares[count++];
      score = Vectors.min(rows) / total;
    } while (count < blend.shares.length
        && score < blend.score - TOLERANCE * Blend.scale(blend.score));
    return new Blend(blend.columns.subList(0, count), Arrays.copyOf(blend.shares, count), score);
  }
}
