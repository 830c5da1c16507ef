package org.rsense.world;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Ground heights on a square grid of the map frame, bilinear between samples. The ground is known
 * up to half a cell beyond the outermost samples, but not in a patch with a gap at a corner.
 */
public final class Terrain {
  private final int columns;
  private final int rows;
  private final double west;
  private final double south;
  private final double cell;
  private final float[] heights;
  private final BitSet gaps = new BitSet();

  /**
   * Takes samples row by row from the south-west one, which is at ({@code west}, {@code south}).
   * NaN marks a gap.
   */
  public Terrain(int columns, int rows, double west, double south, double cell, float[] samples) {
    if (columns < 2 || rows < 2 || (long) columns * rows != samples.length || !(cell > 0)) {
      throw new IllegalArgumentException("a terrain needs 2 x 2 samples or more, and all of them");
    }
    this.columns = columns;
    this.rows = rows;
    this.west = west;
    this.south = south;
    this.cell = cell;
    this.heights = samples.clone();
    fillGaps();
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** The distance between samples, in metres. */
  public double cell() {
    return cell;
  }

  /** The x of a column of samples. */
  public double x(int column) {
    return west + column * cell;
  }

  /** The y of a row of samples. */
  public double y(int row) {
    return south + row * cell;
  }

  /** A sample's height; in a gap, that of the nearest known sample. */
  public double sample(int column, int row) {
    return heights[row * columns + column];
  }

  public boolean isGap(int column, int row) {
    return gaps.get(row * columns + column);
  }

  /** The rectangle that the samples cover. */
  public Envelope extent() {
    Envelope extent = new Envelope(west, x(columns - 1), south, y(rows - 1));
    extent.expandBy(cell / 2);
    return extent;
  }

  /** The height of the ground; beyond the samples, that of the nearest edge. */
  public double height(double x, double y) {
    int column = patchColumn(x);
    int row = patchRow(y);
    double u = Math.max(0, Math.min(1, (x - west) / cell - column));
    double v = Math.max(0, Math.min(1, (y - south) / cell - row));
    int at = row * columns + column;
    return (1 - v) * ((1 - u) * heights[at] + u * heights[at + 1])
        + v * ((1 - u) * heights[at + columns] + u * heights[at + columns + 1]);
  }

  public boolean isKnown(double x, double y) {
    return extent().contains(x, y) && !Double.isInfinite(slope(patchColumn(x), patchRow(y)));
  }

  /** The column of the samples west of x, or of the nearest patch. */
  public int patchColumn(double x) {
    return Math.max(0, Math.min(columns - 2, (int) ((x - west) / cell)));
  }

  /** The row of the samples south of y, or of the nearest patch. */
  public int patchRow(double y) {
    return Math.max(0, Math.min(rows - 2, (int) ((y - south) / cell)));
  }

  /** The steepest rise over run in the patch north-east of a sample; infinite at a gap. */
  public double slope(int column, int row) {
    int at = row * columns + column;
    int up = at + columns;
    if (gaps.get(at) || gaps.get(at + 1) || gaps.get(up) || gaps.get(up + 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double east = Math.max(rise(at, at + 1), rise(up, up + 1));
    double north = Math.max(rise(at, up), rise(at + 1, up + 1));
    return Math.sqrt(east * east + north * north) / cell;
  }

  /** The steepest rise over run of the known ground in a rectangle. */
  public double steepest(Envelope box) {
    return slopes(box).filter(Double::isFinite).max().orElse(0);
  }

  public boolean hasGap(Envelope box) {
    return slopes(box).anyMatch(Double::isInfinite);
  }

  private DoubleStream slopes(Envelope box) {
    int firstColumn = patchColumn(box.getMinX());
    int firstRow = patchRow(box.getMinY());
    int width = patchColumn(box.getMaxX()) - firstColumn + 1;
    return IntStream.range(0, width * (patchRow(box.getMaxY()) - firstRow + 1))
        .mapToDouble(k -> slope(firstColumn + k % width, firstRow + k / width));
  }

  /** No ground in the rectangle is lower than this. */
  public double lowest(Envelope box) {
    return extreme(box, Double.POSITIVE_INFINITY, Math::min);
  }

  /** No ground in the rectangle is higher than this. */
  public double highest(Envelope box) {
    return extreme(box, Double.NEGATIVE_INFINITY, Math::max);
  }

  /** A bilinear patch has its extremes at corners, also where the rectangle cuts it. */
  private double extreme(Envelope box, double start, DoubleBinaryOperator better) {
    double best = start;
    for (int row = patchRow(box.getMinY()); row <= patchRow(box.getMaxY()) + 1; row++) {
      double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), y(row)));
      for (int column = patchColumn(box.getMinX());
          column <= patchColumn(box.getMaxX()) + 1;
          column++) {
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), x(column)));
        best = better.applyAsDouble(best, height(x, y));
      }
    }
    return best;
  }

  private double rise(int from, int to) {
    return Math.abs((double) heights[to] - heights[from]);
  }

  /** Spreads known heights into the gaps, breadth first. */
  private void fillGaps() {
    int[] queue = new int[heights.length];
    int end = 0;
    for (int at = 0; at < heights.length; at++) {
      if (Float.isFinite(heights[at])) {
        queue[end++] = at;
      } else {
        gaps.set(at);
      }
    }
    if (end == 0) {
      throw new IllegalArgumentException("a terrain needs at least one known height");
    }
    for (int next = 0; end < heights.length; next++) {
      int at = queue[next];
      int left = at % columns > 0 ? at - 1 : at;
      int right = (at + 1) % columns > 0 ? at + 1 : at;
      for (int beside : new int[] {left, right, at - columns, at + columns}) {
        if (beside >= 0 && beside < heights.length && !Float.isFinite(heights[beside])) {
          heights[beside] = heights[at];
          queue[end++] = beside;
        }
      }
    }
  }
}
