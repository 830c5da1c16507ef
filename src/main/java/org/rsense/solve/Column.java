package org.rsense.solve;

import java.util.Arrays;
import java.util.List;
import org.rsense.game.Patrol;

/** A patrol with its entry in each row. Patrols with the same entries are the same column. */
final class Column {
  private static final double LEAST_SPREAD = 0.1;

  final Patrol patrol;

  /** Floats, because memory traffic bounds the speed of re-weighting; plans are scored in full. */
  final float[] entries;

  private final int hash;

  Column(Patrol patrol, double[] exact) {
    this.patrol = patrol;
    entries = Vectors.toFloats(exact);
    hash = Arrays.hashCode(entries);
  }

  /** The column that scores most against an adversary. */
  static Column best(List<Column> columns, double[] adversary) {
    Column best = columns.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (Column column : columns) {
      double score = column.against(adversary);
      if (score > most) {
        most = score;
        best = column;
      }
    }
    return best;
  }

  /** The scale of the game's payoffs: how far the entries differ, or else their size. */
  double spread() {
    float least = Vectors.min(entries);
    float most = Vectors.max(entries);
    return Math.max(most - least, Math.max(LEAST_SPREAD * most, Float.MIN_NORMAL));
  }

  double against(double[] adversary) {
    return Vectors.dot(adversary, entries);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Column column && Arrays.equals(entries, column.entries);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
