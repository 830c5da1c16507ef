package org.rsense.site;

import java.util.List;
import java.util.Optional;
import org.rsense.input.YamlNode;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.RosNames;

/**
 * How a sensor is commanded and followed. With neither a driver nor a pose topic, its topic is
 * published open loop.
 */
public record Connection(Optional<DriverSettings> driver, Optional<String> poseTopic) {
  public static final Connection OPEN_LOOP = new Connection(Optional.empty(), Optional.empty());

  /** A sensor's keys that are read here. They shape no plan, so the fingerprint leaves them out. */
  static final List<String> KEYS = List.of("driver", "pose_topic");

  /** Reads these keys of a sensor of the given {@code type}, such as "uav". */
  static Connection read(YamlNode sensor, String type) {
    return new Connection(
        sensor.find("driver").map(driver -> DriverSettings.read(driver, type)),
        sensor.find("pose_topic").map(RosNames::topic));
  }
}
