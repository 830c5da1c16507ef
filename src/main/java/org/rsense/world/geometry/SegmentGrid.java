package org.rsense.world.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;

/**
 * Segments in the plane, bucketed in a uniform grid; a point is a segment of no length. A survey
 * asks millions of short queries, which this answers without allocating. It never changes, so
 * threads may share it.
 */
public final class SegmentGrid {
  /** Keeps rounding from hiding a segment that lies on a bucket's border, in metres. */
  private static final double SLACK = 1e-6;

  private final double[] ends;
  private final double west;
  private final double south;
  private final double cell;
  private final int columns;
  private final int rows;

  /**
   * Bucket b, counted row by row, holds {@code members[first[b]]} up to the next bucket's first.
   */
  private final int[] first;

  private final int[] members;

  /**
   * Takes x1, y1, x2, y2 of each segment in turn. Buckets are {@code cell} wide, or wider if they
   * would far outnumber the segments.
   */
  public SegmentGrid(double[] ends, double cell) {
    this.ends = ends.clone();
    Envelope box = ends.length == 0 ? new Envelope(0, 0, 0, 0) : new Envelope();
    for (int at = 0; at < ends.length; at += 2) {
      box.expandToInclude(ends[at], ends[at + 1]);
    }
    double mostBuckets = 16.0 * size() + 16;
    this.cell =
        Math.max(
            cell, Math.max(Math.sqrt(box.getArea() / mostBuckets), box.maxExtent() / mostBuckets));
    west = box.getMinX();
    south = box.getMinY();
    columns = 1 + (int) (box.getWidth() / this.cell);
    rows = 1 + (int) (box.getHeight() / this.cell);
    first = new int[columns * rows + 1];
    forEachBucket((segment, bucket) -> first[bucket + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
    members = new int[first[columns * rows]];
    int[] next = first.clone();
    forEachBucket((segment, bucket) -> members[next[bucket]++] = segment);
  }

  public int size() {
    return ends.length / 4;
  }

  public double x1(int segment) {
    return ends[4 * segment];
  }

  public double y1(int segment) {
    return ends[4 * segment + 1];
  }

  public double x2(int segment) {
    return ends[4 * segment + 2];
  }

  public double y2(int segment) {
    return ends[4 * segment + 3];
  }

  /**
   * Offers {@code test} every segment within {@code pad} of the segment from a to b, and some
   * others, roughly from a on, until it accepts one. A segment with length may be offered twice.
   */
  public boolean anyNear(
      double ax, double ay, double bx, double by, double pad, IntPredicate test) {
    int step = by < ay ? -1 : 1;
    double reach = pad + SLACK;
    int last = row(by + step * reach);
    for (int row = row(ay - step * reach); row != last + step; row += step) {
      double xFrom = xAt(ax, ay, bx, by, south + row * cell - reach, 0);
      double xTo = xAt(ax, ay, bx, by, south + (row + 1) * cell + reach, 1);
      int end = first[row * columns + column(Math.max(xFrom, xTo) + reach) + 1];
      for (int k = first[row * columns + column(Math.min(xFrom, xTo) - reach)]; k < end; k++) {
        if (test.test(members[k])) {
          return true;
        }
      }
    }
    return false;
  }

  /** The x of the segment's point nearest to a y; for a level one, of the end at {@code share}. */
  private static double xAt(double ax, double ay, double bx, double by, double y, double share) {
    return ax + (bx - ax) * (ay == by ? share : Math.max(0, Math.min(1, (y - ay) / (by - ay))));
  }

  private interface Placing {
    void place(int segment, int bucket);
  }

  private void forEachBucket(Placing placing) {
    for (int segment = 0; segment < size(); segment++) {
      double ax = x1(segment);
      double ay = y1(segment);
      double bx = x2(segment);
      double by = y2(segment);
      for (int row = row(Math.min(ay, by)); row <= row(Math.max(ay, by)); row++) {
        double xFrom = xAt(ax, ay, bx, by, south + row * cell, 0);
        double xTo = xAt(ax, ay, bx, by, south + (row + 1) * cell, 1);
        for (int at = column(Math.min(xFrom, xTo)); at <= column(Math.max(xFrom, xTo)); at++) {
          placing.place(segment, row * columns + at);
        }
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - west) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - south) / cell)));
  }
}
