package org.rsense.node.driver;

import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.site.Uav;
import org.rsense.world.GeoFrame;

/**
 * Where a vehicle in flight is told to wait. It flies on while the order is sent and then goes
 * straight to that point, which from beyond a corner would be across the corner.
 */
final class HoldPoint {
  /** How long an upload may take to act. */
  private static final double DELAY_SECONDS = 5;

  private HoldPoint() {}

  /** The corner ahead, if the vehicle could pass it meanwhile; else where the vehicle is. */
  static Point on(List<MissionItem> mission, Point position, Uav uav, GeoFrame frame) {
    Coordinate here = new Coordinate(position.x(), position.y());
    Point hold = position;
    double nearest = DELAY_SECONDS * uav.motion().speed();
    Coordinate from = new Coordinate(uav.base().x(), uav.base().y());
    for (MissionItem item : mission) {
      if (item.command() == MissionItem.WAYPOINT && item.frame() == MissionItem.ABOVE_HOME) {
        Coordinate corner = frame.toMap(item.place());
        boolean onLeg = Distance.pointToSegment(here, from, corner) <= uav.connection().tolerance();
        if (onLeg && here.distance(corner) < nearest) {
          nearest = here.distance(corner);
          hold = new Point(corner.x, corner.y, uav.pad().z() + item.altitude());
        }
        from = corner;
      }
    }
    return hold;
  }
}
