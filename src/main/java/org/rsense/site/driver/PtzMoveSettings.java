package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code ptz_move} driver.
 *
 * @param action the PtzMove action; NAME/move_ptz/position_abs if empty
 * @param stateTopic where the camera reports its position; NAME/ptz_state if empty
 */
public record PtzMoveSettings(Optional<String> action, Optional<String> stateTopic)
    implements DriverSettings {
  static PtzMoveSettings read(YamlNode driver) {
    driver.allowOnly("type", "action", "state_topic");
    return new PtzMoveSettings(
        driver.find("action").map(RosNames::topic),
        driver.find("state_topic").map(RosNames::topic));
  }

  /** The name of a sensor's action. */
  public String action(String sensor) {
    return action.orElse(sensor + "/move_ptz/position_abs");
  }

  /** The topic of a sensor's position. */
  public String stateTopic(String sensor) {
    return stateTopic.orElse(sensor + "/ptz_state");
  }
}
