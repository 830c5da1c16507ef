package org.rsense.solve;

import java.util.Arrays;
import org.rsense.game.Patrol;

/** A patrol with its entry in each row. Patrols with the same entries are the same column. */
final class Column {
  final Patrol patrol;

  /** Floats, because memory traffic bounds the speed of re-weighting; plans are scored in full. */
  final float[] entries;

  private final int hash;

  Column(Patrol patrol, double[] exact) {
    this.patrol = patrol;
    entries = new float[exact.length];
    for (int row = 0; row < exact.length; row++) {
      entries[row] = (float) exact[row];
    }
    hash = Arrays.hashCode(entries);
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
