package org.rsense.game;

/** A position in metres: east, north and up. */
public record Point(double x, double y, double z) {
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new IllegalArgumentException(
          "a position needs three finite numbers, got [" + x + ", " + y + ", " + z + "]");
    }
  }
}
