package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code mavros} driver.
 *
 * @param namespace of MAVROS; NAME/mavros if empty
 */
public record MavrosSettings(Optional<String> namespace) implements DriverSettings {
  static MavrosSettings read(YamlNode driver) {
    driver.allowOnly("type", "namespace");
    return new MavrosSettings(driver.find("namespace").map(RosNames::topic));
  }
}
