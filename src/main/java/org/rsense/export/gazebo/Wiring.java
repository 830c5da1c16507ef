package org.rsense.export.gazebo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.driver.CmdVelSettings;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.JointsSettings;
import org.rsense.site.driver.JointsSettings.Joint;

/** How the node and the world are connected: the one source of drivers, topics and the bridge. */
public final class Wiring {
  /** Gazebo's trajectory controller jumps from point to point, so they must be close. */
  private static final double STEP_SECONDS = 0.1;

  private Wiring() {}

  /** The driver of a sensor's model, in place of the site file's. Placed sensors have neither. */
  public static Optional<DriverSettings> driver(Device sensor) {
    if (sensor instanceof Gantry gantry) {
      // Joints start at 0, and the model starts at its base.
      return Optional.of(
          joints(JointsSettings.GANTRY_JOINTS, -gantry.base().x(), -gantry.base().z()));
    }
    if (sensor instanceof Ptz) {
      return Optional.of(joints(JointsSettings.CAMERA_JOINTS, 0, 0));
    }
    return sensor instanceof Robot ? Optional.of(CmdVelSettings.DEFAULTS) : Optional.empty();
  }

  /** The configuration of ros_gz_bridge. ROS names are relative, so a namespace moves them all. */
  static String bridge(Site site) {
    List<String> entries = new ArrayList<>();
    entries.add(entry("/clock", "/clock", "rosgraph_msgs/msg/Clock", "Clock", false));
    for (Device sensor : site.sensors()) {
      String name = sensor.name();
      DriverSettings driver = driver(sensor).orElse(null);
      if (driver instanceof CmdVelSettings base) {
        entries.add(toGazebo(base.topic(name), "geometry_msgs/msg/Twist", "Twist"));
        entries.add(toRos(base.odometry(name), "nav_msgs/msg/Odometry", "Odometry"));
      } else if (driver instanceof JointsSettings joints) {
        entries.add(
            toGazebo(joints.topic(name), "trajectory_msgs/msg/JointTrajectory", "JointTrajectory"));
        entries.add(toRos(joints.states(name), "sensor_msgs/msg/JointState", "Model"));
      }
    }
    return String.join("", entries);
  }

  /** Gazebo's name for a relative ROS topic. */
  static String inGazebo(String topic) {
    return "/" + topic;
  }

  private static JointsSettings joints(List<String> names, double offset, double secondOffset) {
    return new JointsSettings(
        Optional.empty(),
        Optional.empty(),
        new Joint(names.get(0), 1, offset),
        new Joint(names.get(1), 1, secondOffset),
        JointsSettings.USUAL_TURN_RATE,
        STEP_SECONDS);
  }

  private static String toGazebo(String topic, String rosType, String gazeboType) {
    return entry(topic, inGazebo(topic), rosType, gazeboType, true);
  }

  private static String toRos(String topic, String rosType, String gazeboType) {
    return entry(topic, inGazebo(topic), rosType, gazeboType, false);
  }

  private static String entry(
      String rosTopic, String gazeboTopic, String rosType, String gazeboType, boolean toGazebo) {
    return """
        - ros_topic_name: %s
          gz_topic_name: %s
          ros_type_name: %s
          gz_type_name: gz.msgs.%s
          direction: %s
        """
        .formatted(
            rosTopic, gazeboTopic, rosType, gazeboType, toGazebo ? "ROS_TO_GZ" : "GZ_TO_ROS");
  }
}
