package org.rsense.world.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Finds the points near a place. Threads may share it. */
public final class PointGrid {
  private final SegmentGrid grid;

  /** Indexes points by their place in the list, for queries with about this radius. */
  public PointGrid(List<Coordinate> points, double radius) {
    double[] ends = new double[4 * points.size()];
    for (int k = 0; k < ends.length; k += 2) {
      ends[k] = points.get(k / 4).x;
      ends[k + 1] = points.get(k / 4).y;
    }
    grid = new SegmentGrid(ends, radius / 2);
  }

  /** The points within a horizontal distance, each once and in no particular order. */
  public int[] within(double x, double y, double radius) {
    IntStream.Builder found = IntStream.builder();
    grid.anyNear(
        x,
        y,
        x,
        y,
        radius,
        point -> {
          double east = grid.x1(point) - x;
          double north = grid.y1(point) - y;
          if (east * east + north * north <= radius * radius) {
            found.add(point);
          }
          return false;
        });
    return found.build().toArray();
  }
}
