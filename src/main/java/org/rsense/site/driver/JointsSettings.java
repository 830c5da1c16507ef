package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code joints} driver.
 *
 * @param topic of the JointTrajectory; NAME/joint_trajectory if empty
 */
public record JointsSettings(Optional<String> topic) implements DriverSettings {
  static JointsSettings read(YamlNode driver) {
    driver.allowOnly("type", "topic");
    return new JointsSettings(driver.find("topic").map(RosNames::topic));
  }
}
