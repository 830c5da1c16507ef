package org.rsense.site.roadmap;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.rsense.world.OccupancyMap;
import org.rsense.world.geometry.SegmentGrid;
import org.rsense.world.geometry.Shapes;

/**
 * Where a robot may be, exactly: its clearance away from every obstacle and from the fence. Only a
 * leg at a base that is itself nearer to the fence may be so too. Threads may share it.
 */
public final class FreeSpace {
  /** Lets a base that is just its clearance from a wall count as free, in metres. */
  private static final double ROUNDING = 1e-6;

  private final Obstacles obstacles;
  private final double clearance;
  private final Coordinate base;
  private final SegmentGrid walls;
  private final PointOnGeometryLocator fence;
  private final STRtree interiors = new STRtree();
  private final boolean baseAtFence;

  public FreeSpace(Obstacles obstacles, double clearance, Coordinate base) {
    this.obstacles = obstacles;
    this.clearance = clearance;
    this.base = base;
    double[] ends = new double[4 * obstacles.walls.size()];
    int at = 0;
    for (LineSegment wall : obstacles.walls) {
      ends[at++] = wall.p0.x;
      ends[at++] = wall.p0.y;
      ends[at++] = wall.p1.x;
      ends[at++] = wall.p1.y;
    }
    walls = new SegmentGrid(ends, clearance);
    fence = new IndexedPointInAreaLocator(obstacles.fence);
    for (Polygon polygon : obstacles.polygons) {
      interiors.insert(polygon.getEnvelopeInternal(), new IndexedPointInAreaLocator(polygon));
    }
    interiors.build();
    baseAtFence = obstacles.fence.getBoundary().distance(Shapes.point(base.x, base.y)) < clearance;
  }

  Obstacles obstacles() {
    return obstacles;
  }

  double clearance() {
    return clearance;
  }

  Coordinate base() {
    return base;
  }

  /** Whether the robot may be at a place. */
  boolean contains(Coordinate at) {
    for (OccupancyMap map : obstacles.maps) {
      if (map.at(at.x, at.y) != OccupancyMap.Cell.FREE) {
        return false;
      }
    }
    if (!obstacles.box.contains(at) || fence.locate(at) == Location.EXTERIOR || !isClear(at, at)) {
      return false;
    }
    List<?> near = interiors.query(new Envelope(at));
    return near.stream()
        .allMatch(polygon -> ((PointOnGeometryLocator) polygon).locate(at) == Location.EXTERIOR);
  }

  /** Whether the robot may go straight from a place where it may be to another. */
  boolean isClear(Coordinate a, Coordinate b) {
    for (Obstacles.Disc disc : obstacles.discs) {
      if (Distance.pointToSegment(disc.centre(), a, b) < disc.radius() - ROUNDING) {
        return false;
      }
    }
    boolean atFence = baseAtFence && (a.equals2D(base) || b.equals2D(base));
    if (atFence && !obstacles.fence.covers(new LineSegment(a, b).toGeometry(Shapes.FACTORY))) {
      return false;
    }
    int firstWall = atFence ? obstacles.fenceWalls : 0;
    return !walls.anyNear(
        a.x, a.y, b.x, b.y, clearance, wall -> wall >= firstWall && isTooNear(wall, a, b));
  }

  /** The nearest point of any wall, if one is nearer than {@code radius}. */
  Optional<Coordinate> nearestWall(Coordinate at, double radius) {
    double[] least = {radius * radius};
    int[] nearest = {-1};
    walls.anyNear(
        at.x,
        at.y,
        at.x,
        at.y,
        radius,
        wall -> {
          double squared =
              squared(at.x, at.y, walls.x1(wall), walls.y1(wall), walls.x2(wall), walls.y2(wall));
          if (squared < least[0]) {
            least[0] = squared;
            nearest[0] = wall;
          }
          return false;
        });
    return nearest[0] < 0
        ? Optional.empty()
        : Optional.of(obstacles.walls.get(nearest[0]).closestPoint(at));
  }

  private boolean isTooNear(int wall, Coordinate a, Coordinate b) {
    double x1 = walls.x1(wall);
    double y1 = walls.y1(wall);
    double x2 = walls.x2(wall);
    double y2 = walls.y2(wall);
    double least = (clearance - ROUNDING) * (clearance - ROUNDING);
    boolean cross =
        side(x1, y1, a.x, a.y, b.x, b.y) * side(x2, y2, a.x, a.y, b.x, b.y) < 0
            && side(a.x, a.y, x1, y1, x2, y2) * side(b.x, b.y, x1, y1, x2, y2) < 0;
    return cross
        || squared(x1, y1, a.x, a.y, b.x, b.y) < least
        || squared(x2, y2, a.x, a.y, b.x, b.y) < least
        || squared(a.x, a.y, x1, y1, x2, y2) < least
        || squared(b.x, b.y, x1, y1, x2, y2) < least;
  }

  /** Positive if (x, y) is left of the line from 1 to 2. */
  private static double side(double x, double y, double x1, double y1, double x2, double y2) {
    return (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  }

  /** The squared distance from (x, y) to the segment from 1 to 2. */
  private static double squared(double x, double y, double x1, double y1, double x2, double y2) {
    double east = x2 - x1;
    double north = y2 - y1;
    double along = (x - x1) * east + (y - y1) * north;
    double length = east * east + north * north;
    double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
    double dx = x - x1 - share * east;
    double dy = y - y1 - share * north;
    return dx * dx + dy * dy;
  }
}
