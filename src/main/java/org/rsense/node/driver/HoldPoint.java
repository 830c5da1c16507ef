package org.rsense.node.driver;

import org.rsense.export.mission.MissionBuilder;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Uav;

/**
 * Where a vehicle in flight is told to wait. It flies on while the order is sent and then goes
 * straight to that point, which from beyond a corner would be across the corner.
 */
final class HoldPoint {
  /** How long an upload may take to act. */
  private static final double DELAY_SECONDS = 5;

  /** The vehicle may be on the leg after the one that it last reported. */
  private static final int LEGS_AHEAD = 2;

  private HoldPoint() {}

  /**
   * The corner ahead, if the vehicle could pass it meanwhile; else where the vehicle is. Other legs
   * through that spot do not count: from their corners, the route would go on in another lap.
   *
   * @param start where the mission's first leg begins
   */
  static Point on(OnBoard mission, Point start, Point position, Uav uav, MissionBuilder missions) {
    Point from = start;
    int legs = 0;
    for (int index = 0; index < mission.items().size() && legs < LEGS_AHEAD; index++) {
      MissionItem item = mission.items().get(index);
      if (item.isWaypoint()) {
        Point corner = missions.pointOf(item);
        if (index >= mission.current()) {
          // From below or above its leg, the way to the corner is one that nobody has checked.
          if (Flight.isOnLeg(uav, position, from, corner)) {
            double reach = DELAY_SECONDS * uav.motion().speed();
            return Points.distance(position, corner) < reach ? corner : position;
          }
          legs++;
        }
        from = corner;
      }
    }
    return position;
  }
}
