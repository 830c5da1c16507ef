package org.rsense.node.driver;

import java.util.List;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Uav;
import org.rsense.world.earth.GeoFrame;

/**
 * Where a vehicle in flight is told to wait. It flies on while the order is sent and then goes
 * straight to that point, which from beyond a corner would be across the corner.
 */
final class HoldPoint {
  /** How long an upload may take to act. */
  private static final double DELAY_SECONDS = 5;

  /** Over its pad a vehicle is held no lower than this, in metres. */
  private static final double LOWEST = 3;

  private HoldPoint() {}

  /**
   * The corner ahead, if the vehicle could pass it meanwhile; else where the vehicle is.
   *
   * @param start where the mission's first leg begins
   */
  static Point on(List<MissionItem> mission, Point start, Point position, Uav uav, GeoFrame frame) {
    double tolerance = uav.connection().tolerance();
    Coordinate here = Points.coordinate(position);
    Coordinate pad = Points.coordinate(uav.pad());
    if (here.distance(pad) <= tolerance && position.z() < uav.base().z() - tolerance) {
      return new Point(here.x, here.y, Math.max(position.z(), uav.pad().z() + LOWEST));
    }
    Point hold = position;
    double nearest = DELAY_SECONDS * uav.motion().speed();
    Coordinate from = Points.coordinate(start);
    for (MissionItem item : mission) {
      if (OnBoard.isWaypoint(item)) {
        Coordinate below = frame.toMap(item.place());
        Coordinate corner = new Coordinate(below.x, below.y, uav.pad().z() + item.altitude());
        // From below or above its leg, the way to the corner is one that nobody has checked.
        boolean onLeg = CGAlgorithms3D.distancePointSegment(here, from, corner) <= tolerance;
        if (onLeg && here.distance(corner) < nearest) {
          nearest = here.distance(corner);
          hold = Points.of(corner);
        }
        from = corner;
      }
    }
    return hold;
  }
}
