package org.rsense.node.doctor;

import java.util.Optional;
import org.rsense.node.PoseTopic;
import org.rsense.rcl.Node;
import org.rsense.site.Device;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.CmdVelSettings;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.JointsSettings;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.site.driver.Nav2Settings;

/** What to do about a sensor that does not answer. It looks for the usual slip: a namespace. */
record WaysOut(Node node, Device sensor) {
  String ofUnavailable(String reason) {
    return reason.contains("; ") ? reason : reason + "; " + forDriver();
  }

  private String forDriver() {
    DriverSettings driver = sensor.connection().driver().orElseThrow();
    if (driver instanceof Nav2Settings nav2) {
      if (isServed(nav2.action(sensor.name()))) {
        return "start that part of Nav2, or do without 'through' and 'dock'";
      }
      return isServed("/follow_waypoints")
          ? "a Nav2 runs with no namespace, so give the driver namespace: /"
          : "start Nav2, with this ROS_DOMAIN_ID, or correct the driver's 'namespace'";
    } else if (driver instanceof MavrosSettings mavros) {
      if (isOffered(mavros.namespace(sensor.name()) + "/state")) {
        return "check MAVROS's fcu_url and plugins, and that the vehicle is on, landed and disarmed";
      }
      return isOffered("/mavros/state")
          ? "one runs in /mavros, so give the driver namespace: /mavros"
          : "start it, with this ROS_DOMAIN_ID, or correct the driver's 'namespace'";
    } else if (driver instanceof CmdVelSettings) {
      return "start the base, or correct the driver's 'topic' or 'stamped'";
    } else if (driver instanceof JointsSettings) {
      return "start the controller, or correct the driver's topics and joints";
    }
    return "start the camera's driver, or correct the driver's 'action'";
  }

  String ofNoPoses() {
    Optional<String> topic = sensor.connection().poseTopic();
    if (topic.isPresent()) {
      return ofSilent(topic.get());
    }
    DriverSettings driver = sensor.connection().driver().orElseThrow();
    if (driver instanceof MavrosSettings mavros) {
      String ask =
          "; ArduCopter sends none until it is asked, as the coordinator will; to ask now: ros2"
              + " service call %s/set_stream_rate mavros_msgs/srv/StreamRate '{message_rate: 4,"
              + " on_off: true}'";
      return "MAVROS gives no global position; wait for a satellite fix"
          + (mavros.autopilot() == Autopilot.ARDUPILOT
              ? ask.formatted(node.resolve(mavros.namespace(sensor.name())))
              : "");
    }
    return driver instanceof CmdVelSettings cmdVel
        ? "no Odometry comes on "
            + node.resolve(cmdVel.odometry(sensor.name()))
            + "; start its publisher, or correct the driver's 'odometry'"
        : "its driver hears none; correct the driver's topics";
  }

  private String ofSilent(String topic) {
    String name = node.resolve(topic);
    Optional<Node.Offer> offer = node.offerOn(topic);
    if (offer.isEmpty()) {
      String bare = name.substring(name.lastIndexOf('/'));
      return "nobody publishes "
          + name
          + (isOffered(bare)
              ? "; there is a " + bare + ", so correct 'pose_topic'"
              : "; start its localizer, or correct 'pose_topic'");
    }
    if (!PoseTopic.types().contains(offer.get().type())) {
      return "%s is a %s; name a 'pose_topic' of one of the types %s"
          .formatted(name, offer.get().type(), PoseTopic.types());
    }
    return "no pose comes on "
        + name
        + "; give its localizer an initial pose, as with RViz's 2D Pose Estimate";
  }

  private boolean isServed(String action) {
    return isOffered(node.resolve(action) + "/_action/status");
  }

  private boolean isOffered(String topic) {
    return node.offerOn(topic).isPresent();
  }
}
