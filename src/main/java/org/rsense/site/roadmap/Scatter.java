package org.rsense.site.roadmap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/** A growing set of points, for picking some that keep apart. */
final class Scatter {
  private record Bucket(long column, long row) {
    @Override
    public int hashCode() {
      return Long.hashCode(column * 1_000_003 + row);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bucket bucket && column == bucket.column && row == bucket.row;
    }
  }

  private final double cell;
  private final Map<Bucket, List<Coordinate>> buckets = new HashMap<>();
  private final List<Coordinate> points = new ArrayList<>();

  /** No query may have a larger radius than this. */
  Scatter(double largestRadius) {
    cell = 2 * largestRadius;
  }

  /** The points, in the order that they were added. */
  List<Coordinate> points() {
    return points;
  }

  void add(Coordinate point) {
    points.add(point);
    Bucket bucket = new Bucket(index(point.x), index(point.y));
    buckets.computeIfAbsent(bucket, unused -> new ArrayList<>()).add(point);
  }

  /** Whether a point nearer than {@code radius} passes a test. */
  boolean anyWithin(Coordinate at, double radius, Predicate<Coordinate> test) {
    for (long column = index(at.x - radius); column <= index(at.x + radius); column++) {
      for (long row = index(at.y - radius); row <= index(at.y + radius); row++) {
        for (Coordinate point : buckets.getOrDefault(new Bucket(column, row), List.of())) {
          if (point.distance(at) < radius && test.test(point)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private long index(double coordinate) {
    return (long) Math.floor(coordinate / cell);
  }
}
