package org.rsense.node.sim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.node.driver.Poses;
import org.rsense.rcl.Message;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.rsense.site.survey.Look;
import org.rsense.site.survey.Survey;

/**
 * Turns a nav_msgs/Path back into waypoints. A path does not say which of its poses are looks, at
 * which to turn and dwell, so they are found in the site's survey.
 */
final class PathReader {
  private static final double SAME_METERS = 0.01;
  private static final double SAME_RADIANS = 0.01;

  private final Robot robot;
  private final List<Point> locations;
  private final List<Look> looks;
  private final boolean inLaps;

  private PathReader(Robot robot, List<Point> locations, List<Look> looks, boolean inLaps) {
    this.inLaps = inLaps;
    this.robot = robot;
    this.locations = locations;
    this.looks = looks;
  }

  static PathReader of(Robot robot, Supplier<Survey> survey) {
    if (robot.motion().dwellSeconds() == 0 && !robot.hasLimitedView()) {
      // It passes a look as it passes a corner, so the survey's time can be spared.
      return new PathReader(robot, List.of(), List.of(), false);
    }
    return new PathReader(
        robot,
        survey.get().game().locations(),
        survey.get().looks(),
        survey.get().site().night().isPresent());
  }

  List<Waypoint> read(Message path) {
    List<Waypoint> route = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Message stamped : path.getList("poses", Message.class)) {
      double x = stamped.getDouble("pose.position.x");
      double y = stamped.getDouble("pose.position.y");
      double z = stamped.getDouble("pose.position.z");
      double yaw = Poses.yawOf(stamped.getMessage("pose"));
      if (!route.isEmpty() && startsALap(route, x, y)) {
        taken.clear();
      }
      int look = takeLook(new Point(x, y, z + robot.eyeHeight()), yaw, taken);
      double dwell = look == Waypoint.NO_LOOK ? 0 : robot.motion().dwellSeconds();
      route.add(new Waypoint(x, y, z, yaw, dwell, look));
    }
    return route;
  }

  /** A sortie leaves its base once for each lap, and each lap takes its looks anew. */
  private boolean startsALap(List<Waypoint> route, double x, double y) {
    Waypoint base = route.get(0);
    return inLaps
        && route.size() > 1
        && route.get(route.size() - 1).sharesSpotWith(base)
        && Math.hypot(x - base.x(), y - base.y()) > SAME_METERS;
  }

  private int takeLook(Point eye, double yaw, BitSet taken) {
    for (int id = taken.nextClearBit(0); id < looks.size(); id = taken.nextClearBit(id + 1)) {
      boolean facing =
          looks.get(id) instanceof Look.Facing look
              ? Angle.diff(Angle.normalize(look.yaw()), yaw) < SAME_RADIANS
              : looks.get(id) instanceof Look.AllRound;
      if (facing && Points.distance(locations.get(id), eye) < SAME_METERS) {
        taken.set(id);
        return id;
      }
    }
    return Waypoint.NO_LOOK;
  }
}
