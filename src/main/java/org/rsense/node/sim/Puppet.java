package org.rsense.node.sim;

import org.rsense.game.Point;
import org.rsense.rcl.Message;

/** A simulated sensor that obeys its plain topic and reports its pose. */
interface Puppet {
  /** Lets simulated seconds pass, which are 0 in a pause, and reports under this header. */
  void step(double seconds, Message header);

  /** Whether anything has come on its plain topic yet. */
  boolean wasCommanded();

  /** Goes quiet where it is. */
  void breakDown();

  /** Works again; a robot is put back at its base. */
  void repair();

  /** A geometry_msgs/PoseStamped whose x axis has this yaw, and this tilt above level. */
  static Message pose(Message header, Point position, double yaw, double tilt) {
    // REP 103's pitch is positive downward.
    double cosPitch = Math.cos(-tilt / 2);
    double sinPitch = Math.sin(-tilt / 2);
    return new Message()
        .set("header", header)
        .set("pose.position.x", position.x())
        .set("pose.position.y", position.y())
        .set("pose.position.z", position.z())
        .set("pose.orientation.x", -sinPitch * Math.sin(yaw / 2))
        .set("pose.orientation.y", sinPitch * Math.cos(yaw / 2))
        .set("pose.orientation.z", cosPitch * Math.sin(yaw / 2))
        .set("pose.orientation.w", cosPitch * Math.cos(yaw / 2));
  }
}
