package org.rsense.node.driver;

import java.util.List;
import org.rsense.game.Point;
import org.rsense.patrol.Reports;
import org.rsense.rcl.Message;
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

  /** A PoseStamped. */
  public static Message stamped(Message header, Point position, double yaw) {
    return new Message().set("header", header).set("pose", pose(position, yaw));
  }

  /** A PoseStamped for each waypoint. */
  public static List<Message> stamped(Message header, List<Waypoint> waypoints) {
    return waypoints.stream().map(at -> stamped(header, at.point(), at.yaw())).toList();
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
