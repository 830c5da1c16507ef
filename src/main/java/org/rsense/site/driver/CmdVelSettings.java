package org.rsense.site.driver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code cmd_vel} driver.
 *
 * @param topic of the velocity commands; NAME/cmd_vel if empty
 * @param stamped whether they are TwistStamped rather than Twist
 * @param odometry the topic that it steers by; NAME/odom if empty
 * @param odometryOrigin where the odometry's zero is; if empty, odometry is in the map frame
 * @param braking the deceleration that the robot can be counted on for, in m/s^2
 * @param staleSeconds how old a pose may be before the robot is told to stop
 */
public record CmdVelSettings(
    Optional<String> topic,
    boolean stamped,
    Optional<String> odometry,
    Optional<Origin> odometryOrigin,
    OptionalDouble braking,
    double staleSeconds)
    implements DriverSettings {
  public static final CmdVelSettings DEFAULTS =
      new CmdVelSettings(
          Optional.empty(), false, Optional.empty(), Optional.empty(), OptionalDouble.empty(), 0.5);

  /** A pose on the ground in the map frame: metres, and radians counter-clockwise from east. */
  public record Origin(double x, double y, double yaw) {}

  static CmdVelSettings read(YamlNode driver) {
    driver.allowOnly(
        "type", "topic", "stamped", "odometry", "odometry_origin", "braking", "stale_seconds");
    return new CmdVelSettings(
        driver.find("topic").map(RosNames::topic),
        driver.bool("stamped", DEFAULTS.stamped),
        driver.find("odometry").map(RosNames::topic),
        driver
            .find("odometry_origin")
            .map(origin -> origin.numbers("x", "y", "yaw_degrees"))
            .map(origin -> new Origin(origin[0], origin[1], Math.toRadians(origin[2]))),
        driver.find("braking").stream().mapToDouble(YamlNode::positive).findFirst(),
        driver
            .find("stale_seconds")
            .map(seconds -> seconds.between(0.05, 10))
            .orElse(DEFAULTS.staleSeconds));
  }

  /** The topic of a sensor's velocity commands. */
  public String topic(String sensor) {
    return topic.orElse(sensor + "/cmd_vel");
  }

  /** The topic of a sensor's odometry. */
  public String odometry(String sensor) {
    return odometry.orElse(sensor + "/odom");
  }
}
