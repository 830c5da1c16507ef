package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code nav2} driver.
 *
 * @param action the FollowWaypoints action; NAME/follow_waypoints if empty
 */
public record Nav2Settings(Optional<String> action) implements DriverSettings {
  static Nav2Settings read(YamlNode driver) {
    driver.allowOnly("type", "action");
    return new Nav2Settings(driver.find("action").map(RosNames::topic));
  }

  /** The name of a sensor's action. */
  public String action(String sensor) {
    return action.orElse(sensor + "/follow_waypoints");
  }
}
