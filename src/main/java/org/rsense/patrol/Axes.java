package org.rsense.patrol;

import org.rsense.game.Point;
import org.rsense.site.Gantry;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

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

  /** For where it is on its route: a UAV is at its base on the pad as well as over it. */
  static Axes ofTravel(Robot robot) {
    return robot instanceof Gantry ? UPRIGHT : GROUND;
  }

  /** For whether it is at a look: a UAV on the ground sees nothing of what was planned. */
  static Axes ofLooks(Robot robot) {
    return robot instanceof Uav ? SPACE : ofTravel(robot);
  }

  /** A reported position, with a given point's coordinates where its own mean nothing. */
  Point place(Fix fix, Point otherwise) {
    return new Point(
        fix.x(), north > 0 ? fix.y() : otherwise.y(), up > 0 ? fix.z() : otherwise.z());
  }

  double meters(Fix fix, Point point) {
    return toSegment(point.x() - fix.x(), point.y() - fix.y(), point.z() - fix.z(), 0, 0, 0);
  }

  double meters(Fix a, Fix b) {
    return toSegment(b.x() - a.x(), b.y() - a.y(), b.z() - a.z(), 0, 0, 0);
  }

  /** How far a position is from the leg between two waypoints. */
  double metersToLeg(Fix fix, Waypoint a, Waypoint b) {
    return toSegment(
        fix.x() - a.x(),
        fix.y() - a.y(),
        fix.z() - a.z(),
        b.x() - a.x(),
        b.y() - a.y(),
        b.z() - a.z());
  }

  /** How far a waypoint is from the track between two positions. */
  double metersToTrack(Waypoint at, Fix a, Fix b) {
    return toSegment(
        at.x() - a.x(),
        at.y() - a.y(),
        at.z() - a.z(),
        b.x() - a.x(),
        b.y() - a.y(),
        b.z() - a.z());
  }

  /** The distance from (x, y, z) to the segment from the origin to (u, v, w). */
  private double toSegment(double x, double y, double z, double u, double v, double w) {
    double lengthSquared = u * u + north * v * v + up * w * w;
    double along = lengthSquared == 0 ? 0 : (x * u + north * y * v + up * z * w) / lengthSquared;
    double share = along < 0 ? 0 : along > 1 ? 1 : along;
    double dx = x - share * u;
    double dy = y - share * v;
    double dz = z - share * w;
    return Math.sqrt(dx * dx + north * dy * dy + up * dz * dz);
  }
}
