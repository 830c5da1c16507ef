package org.rsense.site;

import java.util.List;
import java.util.Optional;
import org.rsense.input.YamlNode;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.Nav2Settings;
import org.rsense.site.driver.Nav2Settings.Dock;
import org.rsense.site.driver.RosNames;

/**
 * How a sensor is commanded and followed. With neither a driver nor a pose topic, its topic is
 * published open loop.
 *
 * @param timeoutSeconds how long a sensor that reports poses may say nothing
 * @param minCharge the least charge, from 0 to 1, with which it starts a cycle
 * @param tolerance how near, in metres, counts as at its base, at a look or on its route
 */
public record Connection(
    Optional<DriverSettings> driver,
    Optional<String> poseTopic,
    Optional<String> batteryTopic,
    double timeoutSeconds,
    double minCharge,
    double tolerance) {
  private static final double TIMEOUT_SECONDS = 5;
  private static final double MIN_CHARGE = 0.3;

  private static final double GROUND_TOLERANCE = 0.5;

  public static final Connection OPEN_LOOP =
      new Connection(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          TIMEOUT_SECONDS,
          MIN_CHARGE,
          GROUND_TOLERANCE);

  /** A sensor's keys that are read here. They shape no plan, so the fingerprint leaves them out. */
  public static final List<String> KEYS =
      List.of(
          "driver", "pose_topic", "battery_topic", "timeout_seconds", "min_charge", "tolerance");

  /** Reads these keys of a sensor of the given {@code type}, such as "uav". */
  public static Connection read(YamlNode sensor, String type) {
    return new Connection(
        sensor.find("driver").map(driver -> DriverSettings.read(driver, type)),
        sensor.find("pose_topic").map(RosNames::topic),
        sensor.find("battery_topic").map(RosNames::topic),
        sensor.positive("timeout_seconds", TIMEOUT_SECONDS),
        sensor.find("min_charge").map(share -> share.between(0, 1)).orElse(MIN_CHARGE),
        sensor.positive("tolerance", toleranceOf(type)));
  }

  /** The same limits with another driver and other topics. */
  public Connection through(
      Optional<DriverSettings> otherDriver,
      Optional<String> otherPoseTopic,
      Optional<String> otherBatteryTopic) {
    return new Connection(
        otherDriver, otherPoseTopic, otherBatteryTopic, timeoutSeconds, minCharge, tolerance);
  }

  /** The settings of its driver, if that is {@code nav2}. */
  public Optional<Nav2Settings> nav2() {
    return driver.filter(Nav2Settings.class::isInstance).map(Nav2Settings.class::cast);
  }

  /** How near its last pose must be to its base, in metres, for a robot to count as at home. */
  public double homeTolerance() {
    return tolerance
        + nav2()
            .map(it -> Nav2Settings.POSE_LAG_METERS + it.dock().map(Dock::meters).orElse(0.0))
            .orElse(0.0);
  }

  private static double toleranceOf(String type) {
    return switch (type) {
      case "uav" -> 3; // satellite positioning without corrections
      case "gantry" -> 0.25;
      default -> GROUND_TOLERANCE;
    };
  }
}
