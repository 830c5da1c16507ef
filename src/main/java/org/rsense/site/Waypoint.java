package org.rsense.site;

import java.util.ArrayList;
import java.util.List;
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

  /** Whether the two are one place as seen from above, so that no bearing leads between them. */
  public boolean sharesSpotWith(Waypoint other) {
    return x == other.x && y == other.y;
  }

  /** Points each waypoint along the next leg, and the last along the leg before it. */
  public static List<Waypoint> facingOnward(List<Waypoint> line, boolean looksKeepTheirYaw) {
    List<Waypoint> turned = new ArrayList<>();
    double yaw = 0;
    for (int k = 0; k < line.size(); k++) {
      Waypoint here = line.get(k);
      if (k + 1 < line.size() && !here.sharesSpotWith(line.get(k + 1))) {
        yaw = Points.bearing(here.point(), line.get(k + 1).point());
      }
      turned.add(looksKeepTheirYaw && here.isLook() ? here : here.withYaw(yaw));
    }
    return turned;
  }

  private Waypoint withYaw(double other) {
    return new Waypoint(x, y, z, other, dwellSeconds, location);
  }
}
