package org.rsense.site.roadmap;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.rsense.world.geometry.Shapes;

/**
 * Points that lead a robot round every obstacle and through every gap that it fits.
 *
 * <p>Each is the centre of a ball that touches a wall. In the open the ball is a little larger than
 * the clearance. In a gap it shrinks until it touches the far side too (the shrinking-ball method
 * of Ma, Bae and Choi, 2012), which puts it on the gap's middle line. So doors do not depend on a
 * raster: one that is half a percent and 2 mm wider than the robot is found.
 */
final class Contour {
  /** The largest ball's radius over the clearance: room to cut corners between few waypoints. */
  private static final double ROOM = 1.3;

  private static final double ANGLE_STEP = Math.toRadians(10);
  private static final int MOST_SHRINKS = 12;

  /** Keeps the wall that a ball touches from counting as inside it. */
  private static final double TOUCHING = 1 - 1e-5;

  private final FreeSpace space;
  private final double clearance;
  private final Scatter found;

  private Contour(FreeSpace space) {
    this.space = space;
    clearance = space.clearance();
    found = new Scatter(clearance / 2);
  }

  /** The points, no more than {@code step} apart along a wall. */
  static List<Coordinate> of(FreeSpace space, double step) {
    Contour contour = new Contour(space);
    for (Obstacles.Corner corner : space.obstacles().corners) {
      int steps = (int) Math.ceil(corner.sweep() / ANGLE_STEP);
      for (int k = 0; k <= steps; k++) {
        contour.touch(corner.at(), corner.from() + corner.sweep() * k / steps);
      }
    }
    for (LineSegment wall : space.obstacles().walls) {
      long steps = (long) Math.ceil(wall.getLength() / step);
      for (long k = 0; k < steps; k++) {
        contour.touch(wall.pointAlong((k + 0.5) / (double) steps), wall.angle() + Math.PI / 2);
      }
    }
    for (Obstacles.Disc disc : space.obstacles().discs) {
      double radius = disc.radius() * 1.1;
      int steps = (int) Math.max(16, 2 * Math.PI * radius / step + 1);
      for (int k = 0; k < steps; k++) {
        contour.keep(
            away(disc.centre(), 2 * Math.PI * k / steps, radius), ROOM * space.clearance());
      }
    }
    return contour.found.points();
  }

  /** Tries the largest empty ball that touches a wall's point from a direction. */
  private void touch(Coordinate wall, double direction) {
    if (!space.obstacles().box.contains(wall)) {
      return;
    }
    double radius = ROOM * clearance;
    Coordinate centre = away(wall, direction, radius);
    Coordinate farSide = null;
    for (int shrinks = 0; shrinks < MOST_SHRINKS; shrinks++) {
      Optional<Coordinate> inside = space.nearestWall(centre, radius * TOUCHING);
      if (inside.isEmpty()) {
        // A ball that touches twice on the same side sits in a nook or on a rough wall, not a gap.
        if (farSide == null || farSide.distance(wall) > Math.sqrt(2) * radius) {
          keep(centre, radius);
        }
        return;
      }
      // The ball through both points: r = |q - p|^2 / (2 n . (q - p)).
      farSide = inside.get();
      double ahead =
          (farSide.x - wall.x) * Math.cos(direction) + (farSide.y - wall.y) * Math.sin(direction);
      radius = Math.pow(farSide.distance(wall), 2) / (2 * ahead);
      if (!(radius >= clearance)) {
        return;
      }
      centre = away(wall, direction, radius);
    }
  }

  /** Two points with this room are joined by a legal chord up to 2 sqrt(room^2 - c^2) long. */
  private void keep(Coordinate centre, double room) {
    double apart = Math.max(0.04 * clearance, 0.6 * Math.sqrt(room * room - clearance * clearance));
    Coordinate point = new Coordinate(Shapes.millimetres(centre.x), Shapes.millimetres(centre.y));
    if (!found.anyWithin(point, apart, other -> true) && space.contains(point)) {
      found.add(point);
    }
  }

  private static Coordinate away(Coordinate from, double direction, double meters) {
    return new Coordinate(
        from.x + meters * Math.cos(direction), from.y + meters * Math.sin(direction));
  }
}
