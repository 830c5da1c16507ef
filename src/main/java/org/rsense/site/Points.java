package org.rsense.site;

import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Point;
import org.rsense.world.geometry.Shapes;

/** Small sums on points. */
public final class Points {
  private Points() {}

  public static double distance(Point a, Point b) {
    double x = b.x() - a.x();
    double y = b.y() - a.y();
    double z = b.z() - a.z();
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The yaw from one point toward another, in radians counter-clockwise from east. */
  public static double bearing(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  /** The point at a share of the way from a to b. */
  public static Point between(Point a, Point b, double share) {
    return new Point(
        a.x() + share * (b.x() - a.x()),
        a.y() + share * (b.y() - a.y()),
        a.z() + share * (b.z() - a.z()));
  }

  /** A point to the millimetre, which keeps files short. */
  public static Point rounded(double x, double y, double z) {
    return new Point(Shapes.millimetres(x), Shapes.millimetres(y), Shapes.millimetres(z));
  }

  public static Point of(Coordinate at) {
    return new Point(at.x, at.y, at.z);
  }

  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y(), point.z());
  }
}
