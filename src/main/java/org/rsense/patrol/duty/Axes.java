package org.rsense.patrol.duty;

import org.rsense.game.Point;
import org.rsense.site.Gantry;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Uav;

/** The axes along which a robot's reported position means something. */
enum Axes {
  GROUND(1, 0),
  UPRIGHT(0, 1),
  SPACE(1, 1);

  private final double north;
  private final double up;

  Axes(double north, double up) {
    this.north = north;
    this.up = up;
  }

  /** For whether it is on a leg or at a look: a UAV below its layer is at neither. */
  static Axes of(Robot robot) {
    return robot instanceof Uav ? SPACE : robot instanceof Gantry ? UPRIGHT : GROUND;
  }

  /** A UAV is at its base on the pad as well as over it. */
  static boolean isAtBase(Robot robot, Point position) {
    Axes axes = robot instanceof Uav ? GROUND : of(robot);
    return axes.meters(position, robot.base()) <= robot.connection().homeTolerance();
  }

  /** A reported position, with another point's coordinates where its own mean nothing. */
  Point complete(Point position, Point other) {
    return new Point(
        position.x(), north > 0 ? position.y() : other.y(), up > 0 ? position.z() : other.z());
  }

  double meters(Point a, Point b) {
    return metersToSegment(a, b, b);
  }

  double metersToSegment(Point point, Point from, Point to) {
    return Math.sqrt(dot(nearestOnSegment(point, from, to), point, point));
  }

  Point nearestOnSegment(Point point, Point from, Point to) {
    double lengthSquared = dot(from, to, to);
    double share = lengthSquared == 0 ? 0 : dot(from, point, to) / lengthSquared;
    return Points.between(from, to, Math.max(0, Math.min(1, share)));
  }

  /** The scalar product of the ways from an origin to two points. */
  private double dot(Point origin, Point a, Point b) {
    return (a.x() - origin.x()) * (b.x() - origin.x())
        + north * (a.y() - origin.y()) * (b.y() - origin.y())
        + up * (a.z() - origin.z()) * (b.z() - origin.z());
  }
}
