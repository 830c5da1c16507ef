package org.rsense.node.driver;

import java.util.List;
import org.rsense.game.Point;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Message;
import org.rsense.rcl.Table;
import org.rsense.site.Waypoint;

/** Converts between our points and yaws and geometry_msgs. */
public final class Poses {
  private Poses() {}

  /** A Point. */
  public static Message point(Point point) {
    return new Message().set("x", point.x()).set("y", point.y()).set("z", point.z());
  }

  /** A level Pose. */
  public static Message pose(Point position, double yaw) {
    Message orientation = new Message().set("z", Math.sin(yaw / 2)).set("w", Math.cos(yaw / 2));
    return new Message().set("position", point(position)).set("orientation", orientation);
  }

  /** A level PoseStamped for each waypoint. */
  public static Table stamped(Message header, List<Waypoint> waypoints) {
    int count = waypoints.size();
    double[][] columns = new double[5][count];
    for (int row = 0; row < count; row++) {
      Waypoint at = waypoints.get(row);
      columns[0][row] = at.x();
      columns[1][row] = at.y();
      columns[2][row] = at.z();
      columns[3][row] = Math.sin(at.yaw() / 2);
      columns[4][row] = Math.cos(at.yaw() / 2);
    }
    return new Table(count, new Message().set("header", header))
        .set("pose.position.x", columns[0])
        .set("pose.position.y", columns[1])
        .set("pose.position.z", columns[2])
        .set("pose.orientation.z", columns[3])
        .set("pose.orientation.w", columns[4]);
  }

  /** The heading of a Pose's x axis, counter-clockwise from east, however the body is tilted. */
  public static double yawOf(Message pose) {
    Message q = pose.getMessage("orientation");
    double x = q.getDouble("x");
    double y = q.getDouble("y");
    double z = q.getDouble("z");
    double w = q.getDouble("w");
    return Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z);
  }

  /** Passes on a Pose that is in the map frame. */
  public static void report(Message pose, Reports reports) {
    Message at = pose.getMessage("position");
    reports.pose(at.getDouble("x"), at.getDouble("y"), at.getDouble("z"), yawOf(pose));
  }

  /** How far a Pose's x axis points above level, in radians. */
  public static double tiltOf(Message pose) {
    Message q = pose.getMessage("orientation");
    double up = 2 * (q.getDouble("x") * q.getDouble("z") - q.getDouble("w") * q.getDouble("y"));
    return Math.asin(Math.max(-1, Math.min(1, up)));
  }
}
