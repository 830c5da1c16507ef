package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code cmd_vel} driver.
 *
 * @param topic of the velocity commands; NAME/cmd_vel if empty
 */
public record CmdVelSettings(Optional<String> topic) implements DriverSettings {
  static CmdVelSettings read(YamlNode driver) {
    driver.allowOnly("type", "topic");
    return new CmdVelSettings(driver.find("topic").map(RosNames::topic));
  }
}
