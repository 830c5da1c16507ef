package org.rsense.site.starter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;
import org.rsense.world.earth.Projection;
import org.rsense.world.geometry.Shapes;

/**
 * Tells a floor plan on blank paper, whose margin a map takes for free ground, from an open site.
 */
final class OuterWalls {
  /** Anything smaller is a closet or a pillar, in square metres. */
  private static final double SMALLEST_BUILDING = 9;

  /** Of the hull's outline, this share runs along walls even round an L or a U. */
  private static final double WALLED_SHARE = 0.5;

  private static final int SAMPLES = 400;

  private OuterWalls() {}

  /** The convex hull of the walls, if they form a building with free cells all round it. */
  static Optional<Geometry> of(OccupancyMap map) {
    List<Coordinate> corners = new ArrayList<>();
    for (OccupancyMap.Block block : map.blocks(Cell.OCCUPIED)) {
      Envelope cells =
          new Envelope(
              block.column(),
              block.column() + block.columns(),
              block.row(),
              block.row() + block.rows());
      Arrays.stream(Projection.cornersOf(cells)).forEach(at -> corners.add(map.toMap(at.x, at.y)));
    }
    Geometry hull =
        new ConvexHull(corners.toArray(Coordinate[]::new), Shapes.FACTORY).getConvexHull();
    if (hull.getArea() < SMALLEST_BUILDING) {
      return Optional.empty();
    }
    double cell = map.resolution();
    boolean blankMargin = share(map, map.outline().buffer(-cell / 2), Cell.FREE) > WALLED_SHARE;
    boolean walled =
        DoubleStream.of(0.5, 1.5, 3)
            .anyMatch(
                depth -> share(map, hull.buffer(-depth * cell), Cell.OCCUPIED) > WALLED_SHARE);
    return Optional.of(hull).filter(it -> blankMargin && walled);
  }

  /** The share of a polygon's outline that lies on cells of a kind. */
  private static double share(OccupancyMap map, Geometry polygon, Cell kind) {
    if (polygon.isEmpty()) {
      return 0;
    }
    LengthIndexedLine line = new LengthIndexedLine(polygon.getBoundary());
    return IntStream.range(0, SAMPLES)
            .mapToObj(k -> line.extractPoint(polygon.getLength() * k / SAMPLES))
            .filter(at -> map.at(at.x, at.y) == kind)
            .count()
        / (double) SAMPLES;
  }
}
