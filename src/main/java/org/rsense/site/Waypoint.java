package org.rsense.site;

import org.rsense.game.Point;

/**
 * A pose on a route, in the map frame.
 *
 * @param yaw radians counter-clockwise from east: a limited view's look, or else the way onward
 * @param dwellSeconds how long to stay
 * @param location the game's location that is observed here; {@link #NO_LOOK} at a mere corner, and
 *     where the route passes a look again
 */
public record Waypoint(
    double x, double y, double z, double yaw, double dwellSeconds, int location) {
  public static final int NO_LOOK = -1;

  public boolean isLook() {
    return location != NO_LOOK;
  }

  public Point point() {
    return new Point(x, y, z);
  }

  /** The distance to another waypoint, in three dimensions. */
  public double metersTo(Waypoint other) {
    return Points.distance(point(), other.point());
  }

  Waypoint withYaw(double other) {
    return new Waypoint(x, y, z, other, dwellSeconds, location);
  }
}
